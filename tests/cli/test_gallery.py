"""hsr gallery: the site, and the contact sheet."""

import json
import shlex
from html.parser import HTMLParser

from hsr_test import ROOT, Case, contents, lessons, main, read_png

SMALL = ("--size", "96x54", "--steps", 3)


class Page(HTMLParser):
    """Its elements in order, each a dict of its attributes with its `tag` and `text`."""

    def __init__(self, path):
        super().__init__()
        self.elements, self.open = [], []
        self.feed(path.read_text(encoding="utf-8"))
        assert not self.open, f"{path} leaves {self.open[-1]['tag']} open"

    def handle_starttag(self, tag, attributes):
        self.elements.append({**dict(attributes), "tag": tag, "text": "", "within": self.open[:]})
        if tag not in ("meta", "link", "img", "input", "source"):
            self.open.append(self.elements[-1])

    def handle_endtag(self, tag):
        assert self.open.pop()["tag"] == tag, f"a stray </{tag}>"

    def handle_data(self, data):
        for element in self.open:
            if element["tag"] not in ("html", "body", "main"):
                element["text"] += data

    def find(self, tag, within=None):
        return [each for each in self.elements if each["tag"] == tag and
                (within is None or any(outer.get("id") == within for outer in each["within"]))]


class Gallery(Case):
    def test_it_has_every_lesson_and_needs_nothing_outside_itself(self):
        self.hsr("gallery", "a site", *SMALL)
        site = self.folder / "a site"
        pages = {path.name: Page(path) for path in site.glob("*.html")}
        cards = [each for each in pages["index.html"].find("a") if each.get("class") == "card"]
        self.assertEqual([card["href"] for card in cards],
                         [lesson["name"] + ".html" for lesson in lessons()])
        for card, lesson in zip(cards, lessons()):
            if (site / lesson["name"] / "cover.png").exists():
                self.assertIn(lesson["idea"], card["text"])
            else:
                self.assertIn(lesson["claim"], card["text"])
        self.check_handout(pages["handout.html"])
        for name, page in pages.items():
            for link in {each.get("href") or each.get("src") or each.get("srcset")
                         for each in page.elements}:
                if link not in (None, "data:,"):
                    file, _, place = link.replace("?lecture=on", "").partition("#")
                    self.assertTrue((site / (file or name)).is_file(), f"{name}: {link}")
                    if place:
                        self.assertIn(place, [e.get("id") for e in pages[file or name].elements])
        self.assertNotRegex((site / "hsr.css").read_text() + (site / "hsr.js").read_text(),
                            r"url\(|@import|https?:|fetch")
        for lesson in lessons():
            with self.subTest(lesson["name"]):
                self.check_lesson(lesson, pages[lesson["name"] + ".html"])

    def check_handout(self, page):
        lecture, printed = [], []
        for lesson in lessons():
            first, answers = [], []
            for number, experiment in enumerate([{}, *lesson["experiments"]]):
                views = ["question", "answer", "slide"][0 if experiment.get("question") else 2:]
                names = [f"{lesson['name']}-{number}-{view}" for view in views]
                lecture += names
                first += names[:1]
                answers += names[1:]
            printed += first + answers
        self.assertEqual([(each["id"], int(each["data-page"])) for each in page.find("figure")],
                         [(name, lecture.index(name)) for name in printed])

    def check_question(self, question, page, section):
        """Outside the fold there are the question and its choices, and nothing else."""
        def is_folded(element):
            return any(outer["tag"] == "details" for outer in element["within"])
        items = page.find("li", section)
        self.assertEqual([each["text"] for each in items if not is_folded(each)],
                         question["choices"])
        self.assertEqual([". Right. " in each["text"] for each in items if is_folded(each)],
                         [i == question["answer"] for i in range(len(question["choices"]))])
        words = [each["text"] for each in page.find("p", section) if not is_folded(each)]
        self.assertEqual((words[0], len(words)), (question["text"], 2))
        self.assertEqual([each["alt"] for each in page.find("img", section)
                          if not is_folded(each)], [""])

    def check_lesson(self, lesson, page):
        sections = {each["id"]: each["text"] for each in page.find("section", "stills")}
        self.assertIn(lesson["idea"], [each["text"] for each in page.find("p")])
        for number, experiment in enumerate(lesson["experiments"], 1):
            for words in (experiment["title"], experiment["look_for"], "Triangles",
                          f"hsr {lesson['name']} --experiment {number}"):
                self.assertIn(words, sections[f"experiment-{number}"])
            if experiment.get("question"):
                self.check_question(experiment["question"], page, f"experiment-{number}")
        files = [each["text"] for each in page.find("summary", "source")[1:]]
        self.assertTrue(files[0].endswith(f"/{lesson['name'].replace('-', '_')}/lesson.c"))
        if (ROOT / files[0]).with_name("textbook.c").exists():
            self.assertTrue(files[1].endswith("/textbook.c"))
        for file, shown in zip(files, page.find("pre"), strict=True):
            self.assertEqual(shown["text"], (ROOT / file).read_text(encoding="utf-8"))
        if ".algorithm = " in page.find("pre")[0]["text"]:
            self.assertEqual(page.find("input")[0]["type"], "range")
            self.assertGreater(len(page.find("figure", "stills")), 1)
            self.assertTrue(any(file.startswith("common/visibility/") for file in files))
        self.assertEqual([each["src"] for each in page.find("script")], ["hsr.js"])

    def write_live(self, folder):
        files = {"lessons.wasm": b"\0asm", "lessons.js": b"1", "page.js": b"2", "live.css": b"3",
                 "readers/mesh.js": b"4"}
        (self.folder / folder / "readers").mkdir(parents=True)
        for name, content in files.items():
            self.write(f"{folder}/{name}", content)
        return files

    def test_live_adds_the_folders_files_and_needs_no_pictures_of_steps(self):
        files = self.write_live("my build")
        self.hsr("gallery", "site", "painter", "depth-test", *SMALL[:2], "--live", "my build")
        site = contents(self.folder / "site")
        self.assertEqual({name: site[name] for name in files}, files)
        self.assertEqual([name for name in site if "-step-" in name], [])
        for name in ("index.html", "painter.html"):
            page = Page(self.folder / "site" / name)
            self.assertEqual([each["src"] for each in page.find("script")], ["hsr.js", "page.js"])
            self.assertEqual(page.find("details")[-1]["data-lessons"].split(),
                             [card["href"][:-5] for card in Page(self.folder / "site/index.html")
                              .find("a") if card.get("class") == "card"])
        self.hsr("gallery", "site", "painter", *SMALL)
        self.assertEqual(set(files) & set(contents(self.folder / "site")), set())

    def test_a_live_site_has_the_labs_as_init_writes_them(self):
        self.write_live("live")
        self.hsr("gallery", "site", "depth-test", *SMALL[:2], "--live", "live")
        self.hsr("lab", "init", "labs")
        site, written = self.folder / "site", contents(self.folder / "labs")
        self.assertEqual(contents(site / "labs/folder"), written)
        course = json.loads((site / "labs/course.json").read_text())
        self.assertEqual(sorted(course["files"]), sorted(written))
        self.assertEqual([lab["file"] for lab in course["labs"]],
                         sorted(name for name in written if name.endswith(".c")))
        first = course["labs"][0]
        self.assertEqual((first["number"], first["name"], first["lesson"], first["points"]),
                         (1, "enable-test", "depth-test", 1))
        self.assertEqual({len(lab["hints"]) for lab in course["labs"]}, {3})
        for lab in course["labs"]:
            self.assertEqual(lab["lesson_title"] is not None, lab["lesson"] == "depth-test")
        for name in ("index.html", "depth-test.html"):
            self.assertIn("labs.html", [each["href"] for each in Page(site / name).find("a")])
        self.assertEqual(Page(site / "labs.html").find("script")[-1]["src"], "labs/page.js")
        self.hsr("gallery", "site", "depth-test", *SMALL)
        self.assertEqual(list(site.glob("labs*")), [])
        self.assertNotIn("labs.html", (site / "index.html").read_text())

    def test_a_course_chooses_the_sites_labs(self):
        self.write_live("live")
        self.write("course.txt", "format 1\ntitle <b>R&D</b>\nz-buffer 2.5\n2 1 # a secret\n")
        words = ("gallery", "site", "depth-test", *SMALL[:2], "--course", "course.txt")
        self.refused(*words, saying="need --live")
        self.hsr(*words, "--live", "live")
        self.hsr("lab", "init", "labs", "--course", "course.txt")
        site = contents(self.folder / "site")
        self.assertEqual(contents(self.folder / "site/labs/folder"), contents(self.folder / "labs"))
        course = json.loads(site["labs/course.json"])
        self.assertEqual([(lab["number"], lab["points"]) for lab in course["labs"]],
                         [(15, 2.5), (2, 1)])
        heading, = Page(self.folder / "site/labs.html").find("h1")
        self.assertEqual((course["title"], heading["text"]), ("<b>R&D</b>",) * 2)
        self.assertEqual([name for name in site if b"a secret" in (site[name] or b"")], [])
        self.write("course.txt", "format 1\nz-bufer 1\n")
        self.refused(*words, "--live", "live", saying="z-bufer")
        self.assertEqual(contents(self.folder / "site"), site)

    def test_a_site_holds_an_instructors_lab_but_not_its_solution(self):
        self.write_live("live")
        self.hsr("lab", "new", "own/mine")
        solution = self.folder / "own/mine/solution.c"
        solution.write_text(solution.read_text() + "int only_in_the_solution;\n")
        self.write("course.txt", "format 1\n101 own/mine 3\n")
        self.hsr("gallery", "site", "depth-test", *SMALL[:2], "--live", "live",
                 "--course", "course.txt")
        self.hsr("lab", "init", "labs", "--course", "course.txt")
        site = {name: data for name, data in contents(self.folder / "site").items() if data}
        (self.folder / "labs/hsr-course/mine/.hsr-files").unlink()  # hosts may hide such files
        self.assertEqual(contents(self.folder / "site/labs/folder"), contents(self.folder / "labs"))
        self.assertEqual(["labs/folder/" + name
                          for name in sorted(json.loads(site["labs/course.json"])["files"])],
                         sorted(name for name in site if name.startswith("labs/folder/")))
        self.assertEqual(site["labs/folder/101-mine.c"],
                         solution.with_name("starter.c").read_bytes())
        self.assertEqual([name for name in site if b"only_in_the_solution" in site[name]], [])
        self.hsr("gallery", "plain", "depth-test", *SMALL[:2], "--live", "live")
        self.assertEqual(contents(self.folder / "site/depth-test"),
                         contents(self.folder / "plain/depth-test"))

    def test_a_bad_live_folder_is_refused(self):
        self.refused("gallery", "site", "--live", "nowhere", saying="has no lessons.wasm")
        self.write_live("live")
        self.write("live/a space.js", "5")
        self.refused("gallery", "site", "--live", "live", saying="a space.js needs a plain name")
        self.write("live/index.html", "<p>A site")
        self.refused("gallery", "site", "--live", "live", saying="is a whole site")
        self.refused("gallery", "--contact-sheet", "s.png", "--live", "live", saying="--live")

    def test_each_command_makes_the_picture_above_it(self):
        self.hsr("gallery", "site", "depth-test", "bsp-tree", "--size", "160x90", "--steps", 3)
        for name in ("depth-test", "bsp-tree"):
            page = Page(self.folder / "site" / f"{name}.html")
            commands = [each["text"] for each in page.find("code")
                        if each["within"][-1].get("class") == "command"]
            images = [each for each in page.find("img") if each["within"][-1]["tag"] != "picture"]
            for image, command in zip(images, commands, strict=True):
                self.hsr(*shlex.split(command)[1:], "--headless", "--out", "own.png")
                self.assertEqual((self.folder / "own.png").read_bytes(),
                                 (self.folder / "site" / image["src"]).read_bytes(), command)

    def test_its_slides_are_the_lessons_own_wide_and_upright(self):
        self.hsr("gallery", "site", "depth-test", "--size", "160x80", "--steps", 2)
        for name, size in (("1-answer", "160x80"), ("1-answer-upright", "60x120")):
            self.hsr("depth-test", "--experiment", 1, "--view", "answer", "--size", size,
                     "--headless", "--out", "own.png")
            self.assertEqual((self.folder / "own.png").read_bytes(),
                             (self.folder / f"site/depth-test/{name}.png").read_bytes())

    def test_a_slider_spans_the_steps_and_starts_at_the_experiments_own(self):
        self.hsr("gallery", "site", "painter", "--size", "96x54", "--steps", 2)
        figures = Page(self.folder / "site" / "painter.html").find("figure", "experiment-1")
        report = self.report("painter", "--experiment", 1)
        own, total = report["parameters"]["step"], report["measurements"]["steps"]
        self.assertEqual([(each["data-step"], "hidden" in each) for each in figures],
                         [(f"Step {step} of {total}", step != own) for step in (1, own, total)])

    def test_its_figures_are_the_lessons_own(self):
        self.hsr("gallery", "site", "z-fighting", *SMALL)
        page = Page(self.folder / "site" / "z-fighting.html")
        pairs = zip(page.find("dt", "experiment-3"), page.find("dd", "experiment-3"))
        self.assertEqual("".join(f"{label['text']}: {value['text']}\n" for label, value in pairs),
                         self.hsr("z-fighting", "--headless", "--experiment", 3, *SMALL[:2]).stdout)

    def test_a_second_run_replaces_its_own_files_and_no_others(self):
        self.hsr("gallery", "fresh", "painter", *SMALL)
        self.hsr("gallery", "site", "depth-grid", "painter", *SMALL)
        self.write("site/notes.txt", "mine")
        self.hsr("gallery", "site", "painter", *SMALL)
        self.assertEqual(contents(self.folder / "site"),
                         {**contents(self.folder / "fresh"), "notes.txt": b"mine"})

    def test_the_contact_sheet_has_a_tile_for_each_lesson(self):
        self.hsr("gallery", "--contact-sheet", "s.png", "depth-test", "painter")
        sheet = read_png(self.folder / "s.png")
        self.assertEqual(sheet.size, (16 + 2 * 656, 16 + 412))
        tiles = [[sheet[left + x, 16 + y] for x in range(0, 640, 3) for y in range(0, 360, 3)]
                 for left in (16, 672)]
        self.assertNotEqual(*tiles)
        self.assertGreater(min(len(set(tile)) for tile in tiles), 10)

    def test_bad_input_is_refused(self):
        self.write("index.html", "<p>My own page")
        self.refused("gallery", ".", saying="would be lost")
        self.refused("gallery", "index.html", saying="cannot make the folder")
        self.refused("gallery", "", saying="cannot make the folder")
        self.refused("gallery", saying="needs a folder")
        self.refused("gallery", "site", "paintr", saying="Did you mean painter?")
        self.refused("gallery", "site", "--size", "0x0", saying="--size")
        self.refused("gallery", "site", "--steps", 1, saying="--steps")
        self.refused("gallery", "--contact-sheet", "index.html/s.png", saying="index.html/s.png")


main()
