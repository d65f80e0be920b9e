"""Runs translations/manual.py on a small manual."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "translations" / "manual.py"

PAGES = {
    "README.md": "# Prumo\n\n[Ties](docs/ties.md#limits), [changes](CHANGELOG.md), [C++](docs/library.md)\n",
    "CHANGELOG.md": "# Changes\n",
    "docs/library.md": "# The library\n",
    "docs/ties.md": "# Ties\n\n## Limits\n\nAt most 0.75·d in second order, by `--ties`.\n\n"
    "| Bar | Tie |\n|---|---|\n| thin | light |\n\n```sh\nprumo-cli check # checks\n```\n",
    "docs/pt-BR/README.md": "# Prumo\n\n[Estribos](docs/ties.md#limits), [mudanças](CHANGELOG.md), "
    "[C++](docs/library.md)\n",
    "docs/pt-BR/CHANGELOG.md": "# Mudanças\n",
    "docs/pt-BR/ties.md": "# Estribos\n\n## Limitações\n\nNo máximo 0,75·d em 2ª ordem, por `--ties`.\n\n"
    "| Barra | Estribo |\n|---|---|\n| fina | leve |\n\n```sh\nprumo-cli check # verifica\n```\n",
}


class ManualTest(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.root / "docs" / "pt-BR").mkdir(parents=True)
        for name, text in PAGES.items():
            (self.root / name).write_text(text, encoding="utf-8")
        self.assertEqual(self.run_script("stamp", "README.md", "CHANGELOG.md", "docs/ties.md"), (0, ""))
        self.assertEqual(self.run_script("check"), (0, ""))

    def run_script(self, *arguments: str) -> tuple[int, str]:
        command = [sys.executable, "-X", "utf8", str(SCRIPT), *arguments, "--root", str(self.root)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        return done.returncode, done.stdout

    def replace(self, name: str, old: str, new: str) -> None:
        text = (self.root / name).read_text(encoding="utf-8")
        self.assertIn(old, text)
        (self.root / name).write_text(text.replace(old, new), encoding="utf-8")

    def expect(self, problem: str, *arguments: str) -> None:
        status, output = self.run_script(*(arguments or ["check"]))
        self.assertEqual(status, 1)
        self.assertIn(problem, output)

    def test_copied_links_lead_to_the_translation_or_else_to_the_english(self) -> None:
        index = (self.root / "docs/pt-BR/README.md").read_text(encoding="utf-8")
        self.assertIn("[Estribos](ties.md#limitações), [mudanças](CHANGELOG.md), [C++](../library.md)", index)

    def test_a_link_follows_a_page_that_is_translated_later(self) -> None:
        self.replace("docs/pt-BR/README.md", "#limitações", "#limits")
        self.expect("broken link: ties.md#limits")
        self.run_script("links")
        self.assertEqual(self.run_script("check"), (0, ""))

    def test_a_translation_can_drop_or_change_nothing(self) -> None:
        for old, new, problem in [
            ("0,75", "0,57", "lacks the number 0.75"),
            ("No máximo", "Até 20 cm ou", "adds the number 20"),
            ("`--ties`", "`--estribos`", "lacks `--ties`"),
            ("prumo-cli check", "prumo-cli design", "lacks ```sh prumo-cli check ```"),
            ("## Limitações", "Limitações", "lacks a heading ##"),
            ("| fina | leve |", "| fina e leve |", "lacks a table with cells [2, 2, 2]"),
            ("| fina | leve |", "Fina.", "adds a table with cells [2, 2]"),
            ("por `", "[por](README.md) `", "adds a link to README.md"),
        ]:
            with self.subTest(problem):
                self.replace("docs/pt-BR/ties.md", old, new)
                self.expect(f"docs/pt-BR/ties.md: {problem}")
                self.replace("docs/pt-BR/ties.md", new, old)

    def test_a_changed_page_fails_until_its_translation_is_revised_and_stamped(self) -> None:
        self.replace("docs/ties.md", "0.75", "0.6")
        self.expect("ties.md: out of date")
        self.expect("lacks the number 0.6", "stamp", "ties.md")
        self.replace("docs/pt-BR/ties.md", "0,75", "0,6")
        self.expect("ties.md: out of date")
        self.assertEqual(self.run_script("stamp", "ties.md"), (0, ""))
        self.assertEqual(self.run_script("check"), (0, ""))

    @unittest.skipUnless(shutil.which("git"), "git keeps the stamped text")
    def test_diff_shows_what_changed_since_the_stamp(self) -> None:
        for command in (["init", "--quiet"], ["add", "."]):
            subprocess.run(["git", *command], cwd=self.root, capture_output=True, check=True)
        self.replace("docs/ties.md", "At most", "At least")
        status, output = self.run_script("diff", "ties.md")
        self.assertEqual(status, 0)
        self.assertRegex(output, r"\n-At most .*\n\+At least ")

    def test_pages_come_in_pairs_and_are_listed(self) -> None:
        (self.root / "docs/ties.md").rename(self.root / "docs/hoops.md")
        self.expect("docs/pt-BR/hoops.md: missing")
        self.expect("docs/pt-BR/ties.md: has no English page")
        self.expect("README.md: does not list hoops.md")
        self.expect("README.md: broken link: docs/ties.md#limits")


if __name__ == "__main__":
    unittest.main()
