import pytest

from tarifnik import Refusal, calculate
from tarifnik_site.catalogue import Catalogue
from tests.law.cases import comparable, load_cases

CATALOGUE = Catalogue()


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case["name"])
def test_law(case):
    if "refuses" in case:
        with pytest.raises(Refusal) as refused:
            calculate(case["request"], CATALOGUE)
        assert refused.value.field == case["refuses"]
        said = refused.value.message
    else:
        result = calculate(case["request"], CATALOGUE)
        result["lines"] = {line["id"]: line["amount"] for line in result["lines"]}
        expected = case.get("expect", {})
        assert comparable(result, expected) == comparable(expected, expected)
        said = " ".join([result["binds"], *result["warnings"], *result["assumptions"]])
    said = said.replace("\u00a0", " ")
    assert case.get("says", "") in said
    assert "never_says" not in case or case["never_says"] not in said
