"""hsr lab run, in a real window."""

from desktop import WindowCase
from hsr_test import main
from lab_test import LabCase, file_of, solution

VERMILION = (0xD5, 0x5E, 0x00)


class Window(WindowCase, LabCase):
    def test_a_click_probes_the_students_picture(self):
        self.init()
        self.open("lab run enable-test", size="640x360")
        self.keys("2")  # the experiment that shows their picture alone
        self.click(320, 180)
        fragments = self.close()["probes"][0]["fragments"]
        self.assertGreaterEqual(len(fragments), 2)
        self.assertTrue(all(fragment["passed"] for fragment in fragments))

    def test_a_crash_leaves_the_window_open(self):
        self.init()
        self.write(file_of(1), "void setup(void) {} void draw(void) { abort(); }")
        self.open("lab run enable-test", size="640x360")
        self.wait_until_shown(lambda screen: VERMILION in screen.values())
        self.keys("q")
        self.assertEqual(self.process.wait(), 1)

    def test_it_follows_each_save(self):
        self.init()
        self.open("lab run enable-test", size="640x360")
        self.write(file_of(1), "nonsense")
        self.wait_until_shown(lambda screen: VERMILION in screen.values())
        self.write(file_of(1), solution(file_of(1)))
        self.wait_until_shown(lambda screen: VERMILION not in screen.values())
        self.assertEqual(self.close()["measurements"]["differing_pixels"], 0)


main()
