"""The manual keeps up with the product."""

import re
import runpy

from hsr_test import ROOT, Case, lessons, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


class Manual(Case):
    def test_every_link_leads_somewhere_and_every_picture_is_used(self):
        linked = set()
        for page in PAGES:
            for target in re.findall(r"\]\((?!https?:)([^)#\s]+)", prose(page)):
                linked.add((page.parent / target).resolve())
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
        self.assertEqual(set((ROOT / "docs" / "pictures").iterdir()) - linked, set())

    def test_every_link_to_a_section_finds_its_heading(self):
        for page in PAGES:
            for name, anchor in re.findall(r"\]\(([^)#:\s]*)#([^)]+)\)", prose(page)):
                headings = re.findall(r"^#+ (.*)", prose(page.parent / (name or page.name)), re.M)
                anchors = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
                self.assertIn(anchor, anchors, f"{page.name}: {name}")

    def test_the_course_map_has_each_lab_once(self):
        cells = re.findall(r"\.md\) \|(.*)\|", prose(ROOT / "docs" / "course.md"))
        labs = [f"{int(number):02}-{name}.c"
                for number, name in re.findall(r"(\d+) ([a-z-]+)", " ".join(cells))]
        self.assertEqual(sorted(labs),
                         sorted(file.name for file in ROOT.glob("demos/labs/starters/??-*.c")))
        for page in ("README.md", "docs/labs.md"):
            self.assertRegex(prose(ROOT / page), rf"\b{len(labs)} (labs|exercises)")

    def test_the_pictures_are_small(self):
        pictures = (ROOT / "docs" / "pictures").iterdir()
        self.assertLess(sum(picture.stat().st_size for picture in pictures), 2_500_000)

    def test_a_palette_keeps_few_colours_exactly_and_many_nearly(self):
        with_palette = runpy.run_path(ROOT / "docs" / "palette_png.py")["with_palette"]
        for lesson, is_exact in (("depth-test", True), ("projected-shadows", False)):
            self.hsr(lesson, "--headless", "--size", "480x270", "--out", "rgb.png")
            self.write("palette.png", with_palette((self.folder / "rgb.png").read_bytes()))
            self.hsr("diff", "rgb.png", "palette.png", status=0 if is_exact else 1)
            self.hsr("diff", "rgb.png", "palette.png", "--tolerance", 16)

    def test_the_course_map_lists_the_lessons_in_order(self):
        listed = re.findall(r"\(lessons/([a-z-]+)\.md\)", prose(ROOT / "docs" / "course.md"))
        self.assertEqual(listed, [lesson["name"] for lesson in lessons()])
        self.assertIn(f"{len(listed)} lessons", prose(ROOT / "README.md"))

    def test_the_notes_are_mapped_to_experiments_and_questions_that_exist(self):
        experiments = {lesson["name"]: lesson["experiments"] for lesson in lessons()}
        text = prose(ROOT / "docs" / "course.md").partition("## From the lecture notes")[2]
        for part, asks in zip(text.split("### The questions"), (False, True)):
            places = re.findall(r"`([a-z-]+)`((?:,? \d+)*)", part)
            self.assertGreater(len(places), 7)
            for name, numbers in places:
                self.assertIn(name, experiments)
                for number in re.findall(r"\d+", numbers):
                    experiment = experiments[name][int(number) - 1]
                    self.assertTrue("question" in experiment or not asks, (name, number))

    def test_each_algorithms_page_shows_its_textbook_form(self):
        textbooks = list(ROOT.glob("demos/algorithms/*/textbook.c"))
        self.assertEqual(len(textbooks), 10)
        for file in textbooks:
            page = ROOT / "docs" / "lessons" / f"{file.parent.name.replace('_', '-')}.md"
            shown = f"```c\n{file.read_text(encoding='utf-8')}```"
            self.assertTrue(shown in page.read_text(encoding="utf-8"), f"copy {file} into {page}")

    def test_each_lessons_page_has_a_picture_and_names_its_options(self):
        for lesson in lessons():
            page = (ROOT / "docs" / "lessons" / f"{lesson['name']}.md").read_text(encoding="utf-8")
            self.assertIn(f'.png "hsr {lesson["name"]}', page)
            own = self.hsr(lesson["name"], "--help").stdout.partition("This lesson's options:\n")[2]
            for option in re.findall(r"^  (--[a-z-]+)", own.partition("\n\n")[0], re.MULTILINE):
                self.assertTrue(option in page, f"{lesson['name']}: {option}")


main()
