"""Opens exported lessons in Chromium, and compiles TikZ figures with pdflatex. "./dev exports-test" runs it.

Its argument is the fillscope program.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

FILLSCOPE = Path(sys.argv[1]).resolve()
FOLDER = Path(tempfile.mkdtemp())


def tearDownModule():
    shutil.rmtree(FOLDER)


def run(*command):
    return subprocess.run(command, cwd=FOLDER, capture_output=True, encoding="utf-8", errors="replace", timeout=300)


class WebLesson(unittest.TestCase):
    """On a phone 360 pixels wide."""

    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        # Its sandbox cannot start as root, which CI is.
        for argument in ["--headless=new", "--no-sandbox", "--disable-background-networking", "--disable-gpu"]:
            options.add_argument(argument)
        options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": 360, "height": 640}})
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, *arguments):
        result = run(FILLSCOPE, "trace", *arguments, "-o", "lesson.html")
        self.assertEqual(result.returncode, 0, result.stderr)
        self.browser.get((FOLDER / "lesson.html").as_uri())

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])
        self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource').length"), 0)
        self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return " ".join(" ".join(found.get_property("textContent") for found in self.all(selector)).split())

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def tab_to(self, selector):
        for _ in range(20):
            if self.browser.switch_to.active_element == self.all(selector)[0]:
                return
            self.press(Keys.TAB)
        self.fail(f"Tab never reaches {selector}.")

    def touch(self, *points):
        for kind, point in zip(["touchStart"] + ["touchMove"] * len(points), points):
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def test_it_plays_every_step_that_the_program_recorded(self):
        self.open("exercise-1")
        trace = json.loads(run(FILLSCOPE, "trace", "exercise-1", "--format", "json").stdout)
        active = []
        for step in trace["steps"]:
            self.press(Keys.ARROW_RIGHT)
            self.assertEqual(self.text("#sentence").replace("−", "-"), step["text"].replace("−", "-"))
            self.assertEqual(self.text("#code [aria-current]"), trace["pseudocode"][step["lines"][0] - 1]["text"])
            active = step["tables"].get("aet", {"rows": active})["rows"]
            if active:
                self.assertEqual(self.text("table:last-child td:first-child").split(), [row["edge"] for row in active])
        self.press(Keys.END)
        self.assertIn("11 pixels differ", self.text("#legend"))
        self.press(Keys.PAGE_UP)
        self.assertIn("Step 37 of 37", self.text("#place"))

    def test_a_finger_steps_both_ways_and_asks_why(self):
        self.open("exercise-1", "--lang", "pt_BR")
        first, second = (canvas.rect for canvas in self.all("figure canvas"))
        self.assertEqual(first["y"], second["y"])
        self.touch({"x": second["x"] + second["width"] / 2, "y": second["y"] + second["height"] / 2})
        WebDriverWait(self.browser, 60).until(lambda _: self.text("#reasons"))
        self.assertRegex(self.text("#reasons"), r"^\([78], [67]\).*①.*②")

        self.browser.execute_script("scrollTo(0, 0)")
        left, right = {"x": 60, "y": 90}, {"x": 300, "y": 90}
        for swipe, step in [((right, left), 1), ((right, left), 2), ((left, right), 1)]:
            self.touch(*swipe)
            WebDriverWait(self.browser, 60).until(lambda _: f"Passo {step} de 37" in self.text("#place"))

    def test_the_leak_is_called_out_and_followed_to_its_end(self):
        self.open("diagonal-leak", "--lang", "pt_BR")
        self.all("#next-moment")[0].click()
        self.assertIn("② vaza: passa na diagonal", self.text("#callout"))
        self.assertIn("Na pilha", self.text("#legend"))
        self.press(Keys.END, Keys.PAGE_UP)
        self.assertIn("190", self.all("figure canvas")[1].accessible_name)

    def test_a_row_is_predicted_with_the_keyboard_alone(self):
        self.open("exercise-1")
        self.tab_to("#predict")
        self.press(Keys.ENTER)
        self.assertIn("on row 2", self.text("#sentence"))
        # Row 2 is painted from 5 to 8, and this marks 9 too.
        self.press(*[Keys.ARROW_RIGHT] * 4, *[Keys.ARROW_RIGHT, Keys.SPACE] * 5)
        self.assertEqual(self.text("#spoken"), "(9, 2) is marked.")
        self.tab_to("#check")
        self.press(Keys.ENTER)
        self.assertIn("Missing: 0. Too many: 1.", self.text("#verdict"))
        self.tab_to("figure canvas")
        self.press(Keys.SPACE)
        self.tab_to("#check")
        self.press(Keys.ENTER)
        self.assertEqual(self.text("#verdict"), "✓ Right.")
        self.press(Keys.ENTER)
        self.assertIn("on row 3", self.text("#sentence"))

    def test_every_control_has_a_name_and_room_for_a_finger(self):
        self.open("exercise-1", "--lang", "es")
        self.assertEqual(self.all("html")[0].get_attribute("lang"), "es")
        controls = [found for found in self.all("button, input, [tabindex]") if found.is_displayed()]
        self.assertEqual(len(controls), 10)
        for control in controls:
            self.assertGreater(len(control.accessible_name), 3)
            self.assertGreaterEqual(control.rect["height"], 44 if control.tag_name == "button" else 24)

    def test_a_students_names_source_and_output_stay_text(self):
        markup = "</script><img src=x onerror=alert(1)><!-- @data@ <script>"
        (FOLDER / "<b>mine.py").write_text(
            f"FILLSCOPE = {{'name': '{markup}'}}\n"
            f"def fill_polygon(canvas, polygon):\n    text = '{markup}'\n    print(text)\n"
            "    canvas.fill_span(3, 2, 6, polygon.color)\n")
        (FOLDER / "<i>scene.txt").write_text("1 1\n9 1\n5 9\n")
        self.open("<i>scene.txt", "-a", "<b>mine.py")
        self.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        for selector in ["figcaption", "#code", "#printed"]:
            self.assertIn(markup, self.text(selector))
        self.assertIn("</script>", self.text("#tables"))
        self.assertEqual((self.text("h1"), self.text("#code [aria-current]")), ("<i>scene", "print(text)"))
        self.assertEqual(self.all("img"), [])

    def test_a_long_lesson_says_that_it_is_cut(self):
        self.open("exercise-1", "-a", "flood-4", "--size", "120x120", "--seed", "60,60")
        self.assertIn("too long for a page", self.text("#notes"))
        self.press(Keys.END)
        self.assertIn("Finished", self.text("#sentence"))


class Tikz(unittest.TestCase):
    def test_figures_fit_a_beamer_frame_with_no_other_package(self):
        (FOLDER / "quoted.py").write_text("def fill_polygon(canvas, polygon):\n    text = '«ð» #1 100% α_{x} ~^'\n")
        figures = [["trace", "exercise-1", "-a", "scanline-aet", "--step", "14", "--lang", "pt_BR"],
                   ["trace", "diagonal-leak", "-a", "span-seed", "--step", "5", "--lang", "pt_PT"],
                   ["trace", "priority", "-a", "scanline-priority", "--step", "30", "--lang", "es"],
                   ["trace", "exercise-1", "-a", "quoted.py", "--step", "1"],
                   ["compare", "exercise-1", "--lang", "es"], ["fill", "star", "-a", "scanline-aet"]]
        frames = ""
        for number, arguments in enumerate(figures):
            self.assertLess(run(FILLSCOPE, *arguments, "-o", f"{number}.tex").returncode, 2)
            frames += "\\begin{frame}{Title}\n" + (FOLDER / f"{number}.tex").read_text() + "\\end{frame}\n"
        self.assertLess((FOLDER / "0.tex").read_text().count("\n"), 120)
        for ratio in ["43", "169"]:
            (FOLDER / "talk.tex").write_text(f"\\documentclass[aspectratio={ratio}]{{beamer}}\\usepackage{{tikz}}"
                                             f"\\begin{{document}}\n{frames}\\end{{document}}\n")
            result = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "talk.tex")
            self.assertEqual(result.returncode, 0, result.stdout[-2000:])
            self.assertNotIn("Overfull", result.stdout)
            self.assertIn("ymax", run("pdftotext", "talk.pdf", "-").stdout)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[2:], verbosity=2)
