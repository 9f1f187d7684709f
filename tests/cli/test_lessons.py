"""Every lesson, through every experiment. readback/test_views.c takes them through every view."""

from hsr_test import Case, is_sanitized, lessons, main, sweep


class EveryLesson(Case):
    def picture(self, lesson):
        self.hsr(lesson["name"], "--headless", "--size", "320x180", "--out", "a.png", "--view",
                 "picture")
        return (self.folder / "a.png").read_bytes()

    def test_each_experiment_runs_and_reports(self):
        # Nothing else takes every experiment's panel and probe past the sanitizers.
        for lesson in lessons() if is_sanitized() else sweep(lessons(), 5):
            for number in range(1, len(lesson["experiments"]) + 1):
                with self.subTest(lesson=lesson["name"], experiment=number):
                    report = self.report(lesson["name"], "--experiment", number, "--size", "160x90",
                                         "--screenshot", "s.png", "--probe", "80,45")
                    self.assertGreater(report["measurements"]["triangles"], 0)

    def test_the_same_command_gives_the_same_bytes(self):
        for lesson in sweep(lessons(), 5):
            with self.subTest(lesson=lesson["name"]):
                self.assertEqual(self.picture(lesson), self.picture(lesson))


main()
