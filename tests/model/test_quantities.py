from datetime import date

import pytest

from ftlint.model.quantities import (
    QuantityError,
    parse_date,
    parse_frequency,
    parse_number,
    parse_probability,
    parse_rate,
    parse_time,
    significant_digits,
)

SPELLINGS = {
    (parse_probability, 0.001): "1e-3|1.0E-03|.001|0.1 %|0,1%|1/1000|1 in 1000|1 x 10^-3|10^-3"
    "|0,001|1,000e-3|1\u00d710\u207b\u00b3|1e\u22123|+0.001|1*10**-3| 1e-3\u00a0|1e-3 per demand",
    (parse_number, 1234567.5): "1,234,567.5|1.234.567,5|1 234 567,5|1'234'567.5|1_234_567.5",
    (parse_time, 8760.0): "8760|8760h|1 y|1 Year|12 mo|365 days|525600 min|8 760 hrs.|31536000 s",
    (parse_time, 336.0): "2 wk|2 weeks|14 d|336 flight hours",
    (parse_rate, 1e-6): "1e-6|1e-6/h|1e-6 per hour|1000 FIT|1 fpmh|1/1e6 h|1 per million hours"
    "|8.76e-3 /y|1e-6 1/h|1e-6 h^-1|1e-6 h\u207b\u00b9|1e-6 failures/h|0.1 % per 1000 h|2.4e-5 /d",
    (parse_frequency, 1 / 8760): "1/y|1 per year|10 per 10 years",
    (parse_date, date(2027, 3, 25)): "2027-03-25|2027/3/25|25.03.2027|25/03/2027|3/25/2027|20270325"
    "|25 March 2027|March 25th, 2027|25-Mar-2027|2027-03-25T00:00:00Z",
}


@pytest.mark.parametrize(
    ("parse", "value", "text"),
    [(*key, text) for key, texts in SPELLINGS.items() for text in texts.split("|")],
)
def test_every_spelling_gives_exactly_one_value(parse, value, text):
    assert parse(text) == value


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (parse_time, "1,000 h", "write `1000 h` or `1 h`"),
        (parse_time, "5 m", "no unit of time"),
        (parse_time, "1 h 30 min", "no unit of time"),
        (parse_time, "5 /h", "no unit of time"),
        (parse_number, "nan", "not a number"),
        (parse_number, ".inf", "not a number"),
        (parse_number, "1.2.3", "not a number"),
        (parse_number, "1 2", "not a plain number"),
        (parse_number, "-1", "negative"),
        (parse_number, "1/0", "divides by zero"),
        (parse_number, "1e400", "too large"),
        (parse_number, "1e-400", "too small"),
        (parse_number, "9" * 5000, "too long"),
        (parse_probability, "101 %", "above 1"),
        (parse_probability, "1e-3 /h", "has no unit"),
        (parse_rate, "5 h", "not a rate"),
        (parse_rate, "1 per 0 h", "too large"),
        (parse_frequency, "0.1", "needs its unit"),
        (parse_date, "01/02/2027", "2027-02-01 or 2027-01-02"),
        (parse_date, "2027-02-30", "not a date"),
        (parse_date, "1.2.27", "not a date"),
    ],
)
def test_a_refusal_names_its_cause(parse, text, cause):
    with pytest.raises(QuantityError, match=cause):
        parse(text)


@pytest.mark.parametrize(
    ("text", "digits"),
    [("6000 h", 1), ("1.60e-11", 3), ("0,00123", 3), ("8760", 3), ("0", 1), ("2.5 x 10^-3", 2)],
)
def test_significant_digits(text, digits):
    assert significant_digits(text) == digits
