"""The report in real Chromium, opened from the disk."""

import shutil

import pytest

from tests.helpers import run, write

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
MARKUP = "<script>document.title='ran'</script><img src=x.png>"
NAME = '</title><b id="made">'
MODEL = f"""
    ftlint: 1
    title: {MARKUP}
    top: TOP
    assumptions: ["{MARKUP}"]
    gates:
      TOP: {{text: "{MARKUP}", severity: catastrophic, or: [LONE, BOTH, '{NAME}']}}
      BOTH: {{and: [WIDE_{"W" * 40}, PUMP]}}
    events:
      LONE: {{probability: 2e-5, text: 冷却ポンプが起動信号を受けても始動せず冷却水が失われる}}
      '{NAME}': {{probability: 1e-4, source: "{MARKUP}", waive: {{missing-text: "{MARKUP}"}}}}
      WIDE_{"W" * 40}: {{probability: 0.3, text: משאבת הקירור אינה מתחילה לפעול לאחר אות}}
      PUMP: {{probability: 0.01, text: Главный циркуляционный насос не запускается}}
"""


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        pytest.skip("there is no chromium on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    done = run("report", write(folder / "m.ft.yaml", MODEL), "-o", folder / "audit.html")
    assert done.returncode == 0, done.stderr
    return (folder / "audit.html").as_uri()


@pytest.fixture
def page(browser, address):
    """Every test also shows that nothing is logged, and that only the file is requested."""
    page, complaints, requests = browser.new_page(), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    yield page
    page.close()
    assert (complaints, requests) == ([], [address])


def shown(page, key):
    return set(page.eval_on_selector_all(".finding:visible", f"all => all.map(e => e.{key})"))


def test_markup_stays_text(page):
    assert page.inner_text("h1") == MARKUP
    assert page.title() == f"Fault tree audit: {MARKUP}"
    assert page.locator("img, #made").count() == 0 and page.locator("script").count() == 1
    for section in ("scope", "waivers", "results", "events", "diagrams"):
        assert MARKUP in page.text_content(f"#{section}")


def test_filters(page):
    assert shown(page, "dataset.severity") == {"high", "medium", "low"}
    page.uncheck("[value=medium]")
    assert shown(page, "dataset.severity") == {"high", "low"}
    page.check("[value=medium]")
    page.select_option("[name=rule]", "missing-source")
    assert shown(page, "dataset.rule") == {"missing-source"}
    page.pdf()
    assert len(shown(page, "dataset.rule")) > 1


def test_a_finding_leads_to_its_node_and_back_even_past_a_filter(page):
    finding = page.locator(".finding[data-rule=single-point-failure]", has_text="LONE").first
    number = finding.get_attribute("id")
    finding.get_by_role("link", name="LONE").first.click()
    assert page.text_content("g:target > title").startswith("LONE")
    assert 0 <= page.locator("g:target").bounding_box()["y"] < page.viewport_size["height"]
    page.uncheck("[value=high]")
    assert number not in shown(page, "id")
    page.locator(f"g:target a[href='#{number}']").click()
    assert page.get_attribute(":target", "id") == number and number in shown(page, "id")


def test_tables_sort_by_value(page):
    table = page.locator("table", has_text="Minimal cut sets")
    chances = table.locator("tbody td:nth-child(3)")
    table.get_by_role("button", name="Probability").click()
    assert chances.all_inner_texts() == ["2e-5", "1e-4", "0.003"]
    table.get_by_role("button", name="Probability").click()
    assert chances.all_inner_texts() == ["0.003", "1e-4", "2e-5"]


def test_text_stays_in_its_box_and_the_page_keeps_its_width(page):
    spills = """all => all.filter(text => Math.max(
        text.parentNode.querySelector('.box').getBBox().x - text.getBBox().x,
        text.getBBox().width - text.parentNode.querySelector('.box').getBBox().width) > 0)"""
    assert page.locator(".node > text").count() > 20
    assert page.eval_on_selector_all(".node > text", spills + ".map(e => e.textContent)") == []
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def test_it_reads_without_javascript(browser, address, page):
    plain = browser.new_page(java_script_enabled=False)
    plain.goto(address)
    assert plain.locator(".finding:visible").count() == page.locator(".finding").count() > 0
    assert not plain.is_visible("#filters") and plain.is_visible(".sheet")
