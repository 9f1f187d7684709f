"""./run on other systems: with their package managers mocked, and within what macOS has."""

import re
import shutil
import subprocess

from hsr_test import ROOT, Case, main

SCRIPTS = [ROOT / "run", ROOT / "cmake/packages.sh"]
# Each mock notes its command line. `installed` lists the packages that the system has.
INSTALL = 'for word; do echo "$word"; done >>"$HOME/installed"; [ ! -e "$HOME/broken" ]'
IS_LAST_INSTALLED = 'for name; do :; done; grep -qxF "$name" "$HOME/installed"'
SYSTEMS = {
    "debian": {"dpkg-query": "sed 's/^/installed /' \"$HOME/installed\"",
               "apt-cache": '[ "$2" != glmark2-data ]',
               "apt-get": f'[ "$1" = update ] || {{ {INSTALL}; }}'},
    "fedora": {"rpm": IS_LAST_INSTALLED, "dnf": INSTALL},
    "arch": {"pacman": f'case $1 in -T) {IS_LAST_INSTALLED};; -Si) [ ! -e "$HOME/in the AUR" ];;'
                       f' *) {INSTALL};; esac'},
    "macos": {"brew": f'if [ "$1" = list ]; then cat "$HOME/installed"; else {INSTALL}; fi'},
    "other": {},
}
EVERYWHERE = {
    "id": "echo 1000",
    "sudo": 'exec "$@"',
    "ninja": "",
    "ctest": "",
    "cmake": '[ "$1" != --build ] || { mkdir -p "$2/bin"; cp "$HOME/hsr" "$2/bin/hsr"; }',
    "python3": 'mkdir -p "$4/bin"; cp "$HOME/python" "$4/bin"',
}
# All that ./run may take for granted. macOS has no flock, nproc, realpath or timeout.
TOOLS = "awk bash cat cp dirname env getconf grep mkdir rm sed xargs echo".split()


class Mocked(Case):
    def script(self, name, body):
        self.write(name, f"#!/bin/sh\n{body}\n").chmod(0o755)

    def set_up(self, system, installed=(), place="bin"):
        self.setUp()
        for folder in "a clone/cmake", "bin", place:
            (self.folder / folder).mkdir(parents=True, exist_ok=True)
        for script in SCRIPTS:
            shutil.copy(script, self.folder / "a clone" / script.relative_to(ROOT))
        for tool in TOOLS:
            (self.folder / "bin" / tool).symlink_to(shutil.which(tool))
        for folder, mocks in ("bin", EVERYWHERE), (place, SYSTEMS[system]):
            for name, body in mocks.items():
                self.script(f"{folder}/{name}", f'echo "{name} $*" >>"$HOME/log"\n{body}')
        self.script("hsr", 'echo "hsr got $#: $*"')
        self.script("glad", "echo usage: --merge")
        self.script("python", 'echo "python $*" >>"$HOME/log"; cp "$HOME/glad" "${0%/*}"')
        self.write("installed", "".join(f"{name}\n" for name in installed))
        self.write("old-bash", "enable -n mapfile readarray\n")

    def start(self, *words, status=0):
        """The result, and the commands that it ran."""
        self.write("log", "")
        env = {"PATH": str(self.folder / "bin"), "HOME": str(self.folder), "BASH_COMPAT": "32",
               "BASH_ENV": str(self.folder / "old-bash"),
               "HOMEBREW_PREFIX": str(self.folder / "homebrew")}
        result = subprocess.run([self.folder / "a clone/run", *words], env=env, text=True,
                                capture_output=True, timeout=120)
        self.assertEqual(result.returncode, status, result.stderr)
        return result, (self.folder / "log").read_text().splitlines()

    def installed_by(self, command, log):
        lines = [line for line in log if line.startswith(command)]
        return {word for line in lines for word in line[len(command):].split()}

    def test_each_system_installs_what_it_lacks_once_and_by_its_own_names(self):
        for system, command, wanted in (
                ("debian", "apt-get install", "libglfw3-dev libcglm-dev python3-glad"),
                ("fedora", "sudo dnf install", "glfw-devel cglm-devel dejavu-sans-mono-fonts"),
                ("arch", "sudo pacman -S ", "glfw cglm ttf-dejavu mesa ninja"),
                ("macos", "brew install", "glfw cglm font-dejavu freetype")):
            with self.subTest(system):
                self.set_up(system, installed=["cmake"])
                result, log = self.start("list", "two words")
                self.assertEqual(result.stdout, "hsr got 2: list two words\n")
                self.assertNotIn("yourself", result.stderr)  # so the table has every name
                names = self.installed_by(command, log)
                self.assertLessEqual(set(wanted.split()), names)
                self.assertFalse(names & {"cmake", "glmark2-data", "-", "?"})
                result, log = self.start()
                self.assertEqual((result.stdout, result.stderr), ("hsr got 0: \n", ""))
                self.assertEqual(self.installed_by(command, log), set())

    def test_homebrew_is_found_off_the_path_and_never_run_as_root(self):
        self.set_up("macos", place="homebrew/bin")
        log = self.start()[1]
        self.assertIn("glfw", self.installed_by("brew install", log))
        self.assertEqual(self.installed_by("sudo", log), set())

    def test_macos_gets_glad_from_pip_once(self):
        self.set_up("macos")
        self.assertRegex("\n".join(self.start()[1]), "python -m pip install glad2==")
        self.assertEqual(self.installed_by("python", self.start()[1]), set())

    def test_arch_installs_the_rest_if_cglm_is_in_the_aur(self):
        self.set_up("arch")
        self.write("in the AUR", "")
        result, log = self.start(status=2)
        self.assertIn("yay -S cglm", result.stderr)
        self.assertEqual(self.installed_by("sudo pacman -S ", log) & {"glfw", "cglm"}, {"glfw"})

    def test_a_failure_gives_the_command(self):
        for system, command in (("debian", "apt-get install"), ("fedora", "dnf install"),
                                ("arch", "pacman -Syu"), ("macos", "brew install")):
            with self.subTest(system):
                self.set_up(system)
                self.write("broken", "")
                result, log = self.start(status=2)
                self.assertRegex(result.stderr.splitlines()[-1], f"un: {command} .*cglm")
                self.assertEqual(self.installed_by("cmake", log), set())

    def test_what_cannot_be_installed_is_named(self):
        self.set_up("other")
        self.assertIn("libglfw3-dev", self.start()[0].stderr)
        self.assertEqual(self.start()[0].stderr, "")
        self.set_up("macos")
        self.assertRegex(self.start("test")[0].stderr, "yourself.* xvfb")

    def test_the_sweeps_are_sampled_unless_all_or_some_tests_are_asked_for(self):
        self.set_up("debian")
        self.script("bin/ctest", 'echo "$HSR_QUICK:$*"')
        for command in "test", "sanitize":
            for words, is_quick in (([], True), (["-j1"], True), (["--all"], False),
                                    (["-V", "-R", "install"], False), (["-Lslow"], False)):
                quick, given = self.start(command, *words)[0].stdout.splitlines()[-1].split(":")
                self.assertEqual([quick == "1", "--label-exclude slow" in given], [is_quick] * 2)
                self.assertNotIn("--all", given)

    def test_a_wrong_word_is_refused(self):
        self.set_up("debian")
        for words in ["cross"], ["cross", "beos"], ["cross", "test", "beos"], ["web", "x"]:
            self.assertEqual(len(self.start(*words, status=2)[0].stderr.splitlines()), 1)


# The bash here imitates only a little of 3.2, so the rest is looked for in the text.
TOO_NEW = {
    r"\b(mapfile|readarray|coproc)\b": "mapfile -t lines",
    r"\b(declare|local|typeset) +-\w*[Aglnu]": "local -A names",
    r"\$\{\w+(\[.\])?(\^|,|@[A-Za-z])": "echo ${name,,}",
    r"\[-\d+\]|\$\{\w+:\w*:-\d": "echo ${words[-1]}",
    r"\|&|&>>|;;?&|\{\w+\}[<>]": "make |& less",
    r"\[\[? +(! +)?-v |\bwait +-n|\bread +-\w*[iN]|\bshopt\b|BASHPID|EPOCH": "[[ -v name ]]",
    r"\{\d+\.\.\d+\.\.|\{0\d+\.\.": "echo {1..9..2}",
    r"\$\(\s*case\b": "x=$(case $y in a) ;; esac)",
    r"=~ [^$]*\\ ": r"[[ $x =~ a\ b ]]",
    # Under set -u, 3.2 takes an empty array for unset. So none may start empty.
    r"\w=\(\s*(\)|\"?\$[{(]?[@*(]|\$\()": "missing=()",
    # And under set -e it goes on after a failed subshell, unless that ends a function.
    r"(?m)^\s*\(.*\)$(?!\n\})": '(cd tests && false)\necho on',
    # GNU's options.
    r"\b(xargs|each)( +-\w+( +[^-\s]\S*)?)* +-[dra]\b|\bcp( +-\w+)* +-[utT]\b": "cp -R -u a b",
    r"\bsed( +-\w+)* +-[irz]\b|\bgrep( +-\w+)* +-\w*P|\bfind .* -printf\b": "sed -i s/a/b/ f",
    r"\breadlink +-|\bstat +-c|\bdate +-d|\bln +-\w*r|\b(nproc|realpath|timeout|tac) ": "nproc ",
    r"\b(awk|cat|cmp|cp|find|ls|mkdir|rm|sed|sort|tr|xargs)( +-\w+)* +--\w": "rm --force a",
}


class Written(Case):
    def test_nothing_is_too_new_for_macos(self):
        for script in *SCRIPTS, ROOT / ".ci/run":
            code = re.sub(r"(?m)^\s*#.*| # .*", "", script.read_text())
            code = re.sub(r"(?s)<<'PYTHON'.*?\nPYTHON", "", code)
            for pattern, example in TOO_NEW.items():
                with self.subTest(script.name, like=example):
                    self.assertRegex(example, pattern)
                    self.assertIsNone(re.search(pattern, code))


if __name__ == "__main__":
    main()
