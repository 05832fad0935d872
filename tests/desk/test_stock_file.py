import pytest

from drivewright import lookup_belt
from drivewright.desk import stock_file
from drivewright.desk.stock_file import StockFile
from tests.support import notice

GOOD = "Part Number,Qty,Price\nA42,35,5.80\nA43,12,6.10\nA44,125,16.40\n"
NEXT = GOOD.replace("35", "34")


@pytest.fixture
def export(tmp_path):
    file = tmp_path / "stock.csv"
    file.write_text(GOOD)
    return file, StockFile(file)


def test_a_new_export_is_picked_up(export):
    file, followed = export
    file.write_text("Part Number,Qty\nB50,9\n")
    assert (followed.current().quantities, followed.current().warning) == ({"B50": 9}, None)


def test_an_export_cut_off_anywhere_leaves_the_last_good_one(export, caplog):
    file, followed = export
    for size in range(len(NEXT)):
        file.write_text(NEXT[:size])
        result = lookup_belt.run({"part_number": "A42"}, followed.current())
        assert result.belt.stock.quantity == 35, NEXT[:size]
        assert "last good stock list" in notice(result, "stale_stock")
    assert len(caplog.records) == len(NEXT)
    file.write_text(NEXT)
    assert (followed.current().quantities["A42"], followed.current().warning) == (34, None)


def test_a_missing_file_leaves_it_too_and_shows_no_path(export):
    file, followed = export
    file.unlink()
    assert followed.current().quantities["A42"] == 35
    assert "Cannot read stock.csv" in followed.current().warning


def test_a_list_that_has_only_lost_its_last_rows_is_taken_once_it_settles(export, monkeypatch):
    file, followed = export
    monkeypatch.setattr(stock_file, "SETTLE_SECONDS", 0)
    file.write_text(GOOD.removesuffix("A44,125,16.40\n"))
    assert "A44" in followed.current().items
    assert (list(followed.current().items), followed.current().warning) == (["A42", "A43"], None)
