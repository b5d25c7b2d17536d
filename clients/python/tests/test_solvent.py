"""Against a real server, from the installation that SOLVENT_HOME names."""

import math
import os
import tempfile
import unittest
import zipfile
from pathlib import Path

import numpy
import pandas
import solvent

EXAMPLES = Path(os.environ["SOLVENT_HOME"], "examples")
MODEL = {"claims": {"law": "exponential", "rate": 1}, "frequency": 1, "loading": 0.25}


def exact(capital, loading=0.25):
    return numpy.exp(-capital * loading / (1 + loading)) / (1 + loading)


class ServerTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.server = solvent.connect(home=os.environ["SOLVENT_HOME"])

    @classmethod
    def tearDownClass(cls):
        cls.server.close()
        with cls().assertRaisesRegex(solvent.SolventError, "does not answer"):
            cls.server.solvers()

    def test_a_dict_gives_the_closed_form(self):
        rows = self.server.ruin(MODEL, capital=numpy.array([0, 5.0]), horizon=math.inf).results
        numpy.testing.assert_allclose(rows.probability, exact(rows.capital), atol=1e-10)
        self.assertEqual(list(rows.horizon), [math.inf] * 2)

    def test_a_sweep_by_dict_or_by_frame(self):
        for sweep in [{"vary": {"loading": [0.1, 0.5]}}, {"scenarios": pandas.DataFrame({"loading": [0.1, 0.5]})}]:
            rows = self.server.ruin(MODEL, capital=5, **sweep).results
            numpy.testing.assert_allclose(rows.probability, exact(5, numpy.array([0.1, 0.5])), atol=1e-10)

    def test_a_frame_of_claims_is_read_like_its_file(self):
        path = EXAMPLES / "simulated-claims.csv"
        frame = pandas.read_csv(path, parse_dates=["date"], index_col="date")
        from_frame, from_file = (self.server.assess(claims, loading=0.1, horizon=1, family="gamma") for claims in (frame, path))
        self.assertEqual(from_frame.data["count"], len(frame))
        pandas.testing.assert_frame_equal(from_frame.recommendation, from_file.recommendation)

    def test_a_model_names_a_frame(self):
        model = {**MODEL, "claims": {"law": "empirical", "file": "Schäden \"1\".csv"}}
        facts = self.server.describe(model, files={"Schäden \"1\".csv": pandas.DataFrame({"amount": [1, 2, 6]})}).results
        self.assertAlmostEqual(facts[facts.quantity.str.startswith("mean")].value.iloc[0], 3)

    def test_a_refusal_is_an_error_with_its_readings(self):
        with self.assertRaisesRegex(solvent.SolventError, "choose one with --column") as refusal:
            self.server.claims(pandas.DataFrame({"a": [1.5, 2.5, 7.5], "b": [2.2, 3.7, 3.1]}))
        self.assertEqual([reading["value"] for reading in refusal.exception.readings], ["a", "b"])

    def test_a_note_is_a_warning(self):
        with self.assertWarnsRegex(solvent.SolventNote, "threshold"):
            self.server.claims(pandas.DataFrame({"amount": [1.5, 2.5, 7.5]}), threshold=2)

    def test_a_running_server_is_found_and_writes_a_workbook(self):
        with tempfile.TemporaryDirectory() as folder, solvent.connect(self.server.address) as found:
            found.write(Path(folder, "r.xlsx"), "workbook", "ruin", EXAMPLES / "renewal.yaml", capital=1)
            with zipfile.ZipFile(Path(folder, "r.xlsx")) as workbook:
                self.assertIn("xl/workbook.xml", workbook.namelist())


if __name__ == "__main__":
    unittest.main()
