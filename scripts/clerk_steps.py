"""The steps that every seller's clerk takes, in the Japanese app. Each click and field is counted."""

import re
import zipfile
from collections.abc import Mapping, Sequence

from clerk import Clerk, expect, field

from nencho._app.words import say


class SellersClerk(Clerk):
    def click(self, selector: str) -> None:
        self.clicks += 1
        self.page.click(selector)

    def settle(self) -> None:
        """Wait until the screen has answered the last action."""
        expect(self.page.locator("#screen")).not_to_have_attribute("aria-busy", "true")

    def enter(self, values: Mapping[str, str], prefix: str = "") -> None:
        for name, text in values.items():
            self.clicks += 1
            control = field(self.page, prefix + name)
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(text)
            else:
                control.fill(text)

    def tick(self, *names: str) -> None:
        for name in names:
            self.clicks += 1
            field(self.page, name).check()

    def save(self) -> None:
        self.click("#save")
        expect(self.page.locator("#saved")).to_be_visible()
        self.settle()

    def answer_basics(self, issuer: str, month: str, areas: Sequence[str]) -> None:
        self.enter({"issuer": issuer, "month": month})
        for area in areas:
            self.page.check(f'[name="areas"][value="{area}"]')

    def go_on_to(self, *steps: str) -> None:
        for step in steps:
            self.click("#onward")
            self.page.wait_for_url(f"**/steps/{step}/**")
            expect(self.page.locator("#onward")).to_be_visible()

    def mark_as_sample(self) -> None:
        """From the step before the house style."""
        self.go_on_to("style")
        self.tick("sample")

    def finish_set_up(self) -> None:
        self.press("setup.finish", "link")
        self.page.wait_for_url("**/month/**")

    def open_settings(self, tab: str) -> None:
        self.press("frame.settings", "link")
        self.page.wait_for_url("**/settings/**")
        if tab != "basics":
            self.open_tab(tab)

    def open_tab(self, tab: str) -> None:
        self.press(f"tab.{tab}", "link")
        self.page.wait_for_url(f"**/{tab}/**")

    def back_to_month(self) -> None:
        self.click("#back")
        self.page.wait_for_url("**/month/**")

    def go_home(self) -> None:
        self.click('.top nav a[href^="/home"]')
        self.page.wait_for_url("**/home*")

    def open_from_home(self) -> None:
        """Start the next month, or open the draft. Clicks are counted from here."""
        self.clicks = 0
        self.click(".step .primary")
        self.page.wait_for_url("**/month/**")

    def choose_files(self, files: Mapping[str, bytes]) -> None:
        with self.page.expect_file_chooser() as chooser:
            self.click("#drop-download")
        chooser.value.set_files(
            [{"name": name, "mimeType": "text/csv", "buffer": data} for name, data in files.items()]
        )
        expect(self.page.locator("#status")).to_contain_text("保存しました")
        self.settle()

    def give_check_figures(self, month: str, averages: Mapping[str, str]) -> None:
        """By area, the average fuel price that confirms the prices typed for that month."""
        of_month = self.page.locator(f'[name^="expect.{month}."]')
        for area, average in averages.items():
            self.clicks += 1
            of_month.and_(self.page.get_by_label(re.compile(f"{area}.*平均燃料価格"))).fill(average)

    def confirm_date(self) -> None:
        self.press("review.date_right")
        expect(self.page.get_by_role("button", name=say("review.date_right"))).to_have_count(0)
        self.settle()

    def accept(self, words: str, reason: str) -> None:
        """Leave the finding that has these words as it is, with a reason."""
        finding = self.page.locator("article.finding", has_text=words)
        self.clicks += 2
        finding.get_by_text(say("review.accept")).click()
        finding.get_by_label(say("review.why")).fill(reason)
        self.page.keyboard.press("Enter")
        expect(finding).to_have_count(0)
        self.settle()

    def seal_and_save(self, opener: str = "seal.open") -> dict[str, bytes]:
        """The files of the saved zip, each by what its name says after the month."""
        expect(self.page.locator("#clear")).to_be_visible()
        self.seal(opener)
        with zipfile.ZipFile(self.download()) as archive:
            return {name.partition("_")[2]: archive.read(name) for name in archive.namelist()}

    def ordinary_month(self) -> dict[str, bytes]:
        """From Home, for a month whose prices the catalogue has."""
        self.open_from_home()
        self.confirm_date()
        return self.seal_and_save()
