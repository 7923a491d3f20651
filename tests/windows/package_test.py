"""Tries the zip and the installer as a user gets them, each in an empty Wine prefix. "./dev windows-test" runs it.

Arguments: the Windows build folder, the cross-built libraries, the Windows interpreters, and Linux's fillscope.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

BUILD, LIBRARIES, TOOLS, LINUX = (Path(argument) for argument in sys.argv[1:5])
SOURCE = Path(__file__).resolve().parents[2]
PROGRAMS = SOURCE / "tests/fixtures/programs"


def run(*command, **options):
    return subprocess.run([str(word) for word in command], stdin=subprocess.DEVNULL, capture_output=True,
                          encoding="utf-8", errors="replace", timeout=300, **options)


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("It did not happen within a minute.")
        time.sleep(0.2)


class InWine(unittest.TestCase):
    """The folder has letters that code page 1252 has, and one that it lacks."""

    @classmethod
    def setUpClass(cls):
        prefix = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, prefix)
        cls.environment = {name: value for name, value in os.environ.items() if not name.startswith("WINEQT_")}
        cls.environment.update(WINEPREFIX=str(prefix), WINEPATH=f"Z:{TOOLS}")
        quiet = dict(env=cls.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        subprocess.run(["wineserver", "--persistent"], **quiet)
        cls.addClassCleanup(subprocess.run, ["wineserver", "--wait"], **quiet)
        cls.addClassCleanup(subprocess.run, ["wineserver", "--kill"], **quiet)
        subprocess.run(["wine", "winecfg", "-v", "win10"], **quiet)
        cls.drive = prefix / "drive_c"
        cls.desk = cls.drive / "users/João Łukasz/Área de Trabalho"
        cls.desk.mkdir(parents=True)

    def windows_path(self, path):
        return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")

    def wine(self, *command, **variables):
        return run("wine", *command, cwd=self.desk, env={**self.environment, **variables})

    def start(self, *command):
        process = subprocess.Popen(["wine", *map(str, command)], cwd=self.desk, env=self.environment,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(self.wine, "taskkill", "/f", "/im", "fillscope.exe")

    def wait_for_window(self, title):
        wait_for(lambda: run("xdotool", "search", "--onlyvisible", "--name", title).stdout)


class Zip(InWine):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        with zipfile.ZipFile(next(BUILD.glob("fillscope-*-windows-x64.zip"))) as archive:
            archive.extractall(cls.desk)
        cls.home = cls.desk / "fillscope"

    def fillscope(self, *arguments, **variables):
        return self.wine(self.home / "fillscope.com", *arguments, **variables)

    def json(self, *arguments, **variables):
        result = self.fillscope(*arguments, "--format", "json", **variables)
        self.assertLess(result.returncode, 2, result.stderr)
        return json.loads(result.stdout)

    def test_a_terminal_gets_the_output_and_the_status(self):
        (self.desk / "compare.cmd").write_text("@fillscope\\fillscope compare exercise-1\r\n@exit %errorlevel%\r\n")
        result = self.wine("cmd", "/c", "compare.cmd")
        self.assertIn("11 pixels differ", result.stdout)
        self.assertEqual(result.returncode, 1)

    def test_output_and_arguments_keep_their_accents(self):
        self.assertIn("Relleno por inundación", self.fillscope("list", "--lang", "es").stdout)
        self.assertIn("ação.txt: ", self.fillscope("fill", "ação.txt").stderr)

    def test_every_algorithm_paints_as_on_linux(self):
        # Products of these coordinates need more than 32 bits, and their crossings more than a float has.
        (self.desk / "far.txt").write_text("-999999 -999983\n999979 1000000\n999961 -31\n17 999953\n-5 40\n")
        (self.desk / "wide.txt").write_text("0 0\n8191 3\n4001 61\n8190 63\n3 59\n")
        scenes = [["exercise-1"], ["star"], ["far.txt", "--size", "90x70", "--seed", "40,30"],
                  ["wide.txt", "--size", "8192x64", "--seed", "4000,30"]]
        algorithms = [algorithm["id"] for algorithm in self.json("list")]
        self.assertEqual(len(algorithms), 15)
        for algorithm in algorithms:
            for scene in scenes:
                with self.subTest(algorithm=algorithm, scene=scene[0]):
                    arguments = ["fill", *scene, "-a", algorithm, "--format", "json"]
                    there, here = self.fillscope(*arguments), run(LINUX, *arguments, cwd=self.desk)
                    self.assertEqual(there.returncode, here.returncode, there.stderr)
                    # How far an overflowing recursion gets depends on the size of the compiler's frames.
                    if "stack-overflow" not in here.stdout:
                        self.assertEqual(json.loads(there.stdout)["spans"], json.loads(here.stdout)["spans"])

    def test_a_plugin_that_fails_is_survived_with_the_words_of_linux(self):
        shutil.copy(BUILD / "tests/plugins/basic/misbehave.dll", self.desk)
        for fault, failure in [("crash", "bad-address"), ("overflow", "stack-overflow"), ("loop", "timeout"),
                               ("memory", "out-of-memory"), ("abort", "aborted")]:
            with self.subTest(fault):
                result = self.fillscope("fill", "exercise-1", "-a", f"misbehave.dll:fault={fault}", "--memory", "200",
                                        "--timeout", "1" if fault == "loop" else "60", "--format", "json")
                self.assertEqual(result.returncode, 3)
                self.assertIn(failure, result.stdout)
                self.assertEqual(json.loads(result.stdout)["pixels"], 3)

    def test_a_worksheet_has_its_text(self):
        self.assertEqual(self.fillscope("worksheet", "-o", "lição.pdf", "--lang", "pt_BR").returncode, 0)
        self.assertIn("Tabela de arestas", run("pdftotext", self.desk / "lição.pdf", "-").stdout)

    def test_programs_fill_and_step_with_a_byte_order_mark_and_crlf(self):
        for name in ["aet_fill.py", "crossings_fill.js"]:
            with self.subTest(name):
                saved = self.desk / f"lição_{name}"
                saved.write_bytes(b"\xef\xbb\xbf" + (PROGRAMS / name).read_bytes().replace(b"\n", b"\r\n"))
                self.assertEqual(self.json("fill", "exercise-1", "-a", self.windows_path(saved))["pixels"], 66)
                there = self.json("trace", "exercise-1", "-a", saved.name)
                here = json.loads(run(LINUX, "trace", "exercise-1", "-a", PROGRAMS / name, "--format", "json").stdout)
                self.assertEqual(there["pseudocode"], here["pseudocode"])
                self.assertEqual([step["lines"] for step in there["steps"]], [step["lines"] for step in here["steps"]])

    def test_python_is_found_behind_a_launcher_and_past_the_placeholder(self):
        environment = self.desk / "ambiente"
        self.assertEqual(self.wine(TOOLS / "python.exe", "-m", "venv", "--without-pip", "ambiente").returncode, 0)
        (environment / "Lib/site-packages/only_here.py").write_text("")
        (self.desk / "mine.py").write_text("import only_here\n" + (PROGRAMS / "aet_fill.py").read_text())
        fill = ["fill", "exercise-1", "-a", "mine.py"]
        self.assertEqual(self.json(*fill, VIRTUAL_ENV=self.windows_path(environment))["pixels"], 66)

        store = self.desk / "Microsoft/WindowsApps"
        store.mkdir(parents=True)
        (store / "python.cmd").write_text("@echo Python was not found.\r\n@exit 9009\r\n")
        self.assertIn("It needs Python", self.fillscope(*fill, WINEPATH=self.windows_path(store)).stderr)
        # The real py.exe is built from the same source as this launcher.
        (environment / "Scripts/python.exe").rename(environment / "Scripts/py.exe")
        path = f"{self.windows_path(store)};{self.windows_path(environment / 'Scripts')}"
        self.assertEqual(self.json(*fill, WINEPATH=path)["pixels"], 66)

    def test_the_window_runs_a_python_plugin_again_when_it_is_saved(self):
        plugin = self.desk / "meu preenchimento.py"
        self.assertEqual(self.fillscope("new-plugin", plugin.name).returncode, 0)
        for version in ["first", "second"]:
            ran = self.desk / version
            plugin.write_text(f"def fill_polygon(canvas, polygon):\n    open(r'{self.windows_path(ran)}', 'w')\n")
            if version == "first":
                self.start(self.home / "fillscope.exe", plugin.name)
                self.wait_for_window("Fillscope")
            wait_for(ran.exists)

    def test_a_cpp_plugin_builds_against_the_package(self):
        project = self.desk / "projeto"
        self.assertEqual(self.fillscope("new-plugin", project.name, "--language", "cpp").returncode, 0)
        toolchain = SOURCE / "packaging/windows/toolchain.cmake"
        for arguments in [["-B", "build/Debug", "-G", "Ninja", "--toolchain", toolchain,
                           f"-DCMAKE_FIND_ROOT_PATH={LIBRARIES};{self.home}"], ["--build", "build/Debug"]]:
            result = run("cmake", *arguments, cwd=project)
            self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        self.assertEqual(self.json("fill", "exercise-1", "-a", "projeto", "--plugins", "projeto")["pixels"], 6)

    def test_the_report_of_a_grade_says_that_it_was_unconfined(self):
        shutil.copy(PROGRAMS / "aet_fill.py", self.desk / "entrega.py")
        result = self.fillscope("grade", "entrega.py", "--timeout", "20")
        self.assertIn("100 of 100", result.stdout)
        self.assertIn("unconfined", result.stdout)

    def test_each_library_has_its_licence(self):
        licences = {file.stem for file in (self.home / "licences").glob("*.txt")}
        self.assertLessEqual({"fillscope", "qt6-base", "highway", "libarchive", "xz-utils", "libz-mingw-w64",
                              "gcc-mingw-w64", "mingw-w64"}, licences)


class Installer(InWine):
    def value(self, key, name=None):
        result = self.wine("reg", "export", "HKCU\\" + key, "key.reg", "/y")
        if result.returncode != 0:
            return None
        label = re.escape(f'"{name}"' if name else "@")
        text = (self.desk / "key.reg").read_text("utf-16").replace("\\\n", "")
        value = re.search(f"^{label}=(.*)$", text, re.MULTILINE).group(1)
        if value.startswith("hex(2):"):
            return bytes.fromhex(value[7:].replace(",", "")).decode("utf-16-le").rstrip("\0")
        return json.loads(value)

    def set_path(self, path):
        self.wine("reg", "add", "HKCU\\Environment", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", path, "/f")

    def install(self):
        self.assertEqual(self.wine(next(BUILD.glob("fillscope-*-setup.exe")), "/S").returncode, 0)
        return next(self.drive.glob("users/*/AppData/Local/Programs/Fillscope"))

    def uninstall(self, home):
        self.wine(home / "uninstall-fillscope.exe", "/S")
        wait_for(lambda: "Un_A.exe" not in self.wine("wmic", "process", "get", "name").stdout)

    def test_it_installs_runs_and_leaves_only_what_is_the_users(self):
        self.set_path("%USERPROFILE%\\tools;C:\\other")
        self.install()
        home = self.install()
        self.assertEqual(self.value("Environment", "Path"), f"%USERPROFILE%\\tools;C:\\other;{self.windows_path(home)}")
        self.assertEqual(len(list(self.drive.glob("users/**/Start Menu/Programs/Fillscope.lnk"))), 1)
        self.assertEqual(self.wine("cmd", "/c", "fillscope convert star -o estrela.fillscope").returncode, 0)
        self.assertEqual(self.value("Software\\Classes\\.fillscope"), "Fillscope.Scene")
        command = self.value("Software\\Classes\\Fillscope.Scene\\shell\\open\\command")
        self.start(*(word.replace("%1", "estrela.fillscope") for word in re.findall('"(.*?)"', command)))
        self.wait_for_window("estrela")
        self.doCleanups()

        (home / "lib/mine.txt").write_text("")
        self.uninstall(home)
        self.assertEqual(sorted(file.name for file in home.rglob("*")), ["lib", "mine.txt"])
        self.assertEqual(list(self.drive.glob("users/**/Fillscope.lnk")), [])
        self.assertIsNone(self.value("Software\\Classes\\.fillscope"))
        self.assertEqual(self.value("Environment", "Path"), "%USERPROFILE%\\tools;C:\\other")

    def test_a_long_path_is_not_cut(self):
        path = ";".join(f"C:\\tools\\{number}" for number in range(900))
        self.set_path(path)
        self.uninstall(self.install())
        self.assertEqual(self.value("Environment", "Path"), path)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[5:], verbosity=2)
