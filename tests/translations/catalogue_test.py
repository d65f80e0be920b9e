"""Runs translations/catalogue.py on a small source tree. The one argument is Qt 6's lupdate."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "translations" / "catalogue.py"
LUPDATE = sys.argv.pop()


class CatalogueTest(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.root / "core").mkdir()
        (self.root / "translations").mkdir()
        self.source = self.root / "core" / "rule.cpp"
        self.source.write_text('const auto text = PRUMO_TEXT("core", "Bar " "{number}");\n')
        self.catalogue = self.root / "translations" / "prumo_pt_BR.ts"
        self.catalogue.write_text('<TS version="2.1" language="pt_BR"></TS>\n')

    def run_script(self, action: str) -> tuple[int, str]:
        command = [sys.executable, str(SCRIPT), action, "--root", str(self.root), "--lupdate", LUPDATE]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout

    def expect_problem(self, kind: str) -> None:
        status, output = self.run_script("check")
        self.assertEqual(status, 1)
        self.assertIn(f"{kind}: [core] Bar {{number}}", output)

    def replace(self, old: str, new: str) -> None:
        self.catalogue.write_text(self.catalogue.read_text().replace(old, new))

    def test_each_kind_of_problem_fails_the_check(self) -> None:
        self.expect_problem("missing")
        self.assertEqual(self.run_script("update")[0], 0)
        self.assertNotIn("<location", self.catalogue.read_text())
        self.expect_problem("untranslated")
        self.replace(' type="unfinished">', ">Barra {numero}")
        self.expect_problem("placeholders differ")
        self.replace("{numero}", "{number}")
        self.assertEqual(self.run_script("check")[0], 0)
        self.source.write_text("\n")
        self.expect_problem("stale")

    def test_a_text_whose_class_lupdate_cannot_find_fails_the_check(self) -> None:
        self.source.write_text('void Unknown::show() { tr("Bar"); }\n')
        self.run_script("update")
        self.replace(' type="unfinished">', ">Barra")
        status, output = self.run_script("check")
        self.assertEqual(status, 1)
        self.assertIn("misread source", output)
        self.assertIn("1 problems", output)


if __name__ == "__main__":
    unittest.main()
