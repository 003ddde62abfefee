"""A clerk of a 四国 seller who makes each mishap, and undoes it."""

from datetime import date

from clerk import expect, field, shows
from clerk_market_files import jepx_file, stepping
from clerk_steps import SellersClerk

ISSUER = "見本でんき株式会社"


class UnluckyClerk(SellersClerk):
    def begin(self, month: str) -> None:
        self.answer_basics(ISSUER, month, ["shikoku"])
        self.go_on_to("look")

    def go_back_from_step_two(self) -> None:
        self.page.go_back()
        self.page.wait_for_url("**/steps/basics/**")
        expect(field(self.page, "issuer")).to_have_value(ISSUER)
        self.look("back")
        self.go_on_to("look")

    def finish(self) -> None:
        self.mark_as_sample()
        self.go_on_to("rates", "checks")
        self.tick("verified.shikoku/low", "verified.shikoku/lighting-a")
        self.finish_set_up()

    def change_first_month(self, month: str) -> None:
        self.click("#first-month")
        self.page.select_option("#first-month-choice", month)
        self.look("first-month-dialog")
        self.page.get_by_role("button", name="この月に変更する").click()
        expect(self.page.locator("#done")).to_be_visible()
        self.look("first-month-changed")

    def drop_a_jepx_file(self) -> None:
        first = date(2026, 9, 1)
        prices = {"四国": stepping({first: "10.00"})}
        self.choose_files({"spot_summary_2026.csv": jepx_file(first, date(2026, 9, 2), prices)})
        expect(self.page.locator("#dropped li")).to_have_count(1)

    def remove(self, opener: str, name: str) -> None:
        self.click(opener)
        expect(self.page.locator("#question[open]")).to_be_visible()
        self.look(f"remove-{name}-dialog")
        self.press("remove.now")
        expect(self.page.locator("#question[open]")).to_have_count(0)

    def restore(self, title: str) -> None:
        """From the screen that a removal leads to."""
        self.click("#done a")
        expect(self.page.locator(".trash-list")).to_be_visible()
        self.look("trash")
        self.page.locator("tbody", has=self.page.locator("b", has_text=title)).get_by_role("button").click()
        expect(self.page.locator("#put-back")).to_be_visible()
        self.look("restored")
        self.go_home()

    def withdraw(self, reason: str) -> None:
        self.click("#withdraw-open")
        self.page.fill("#withdraw-reason", reason)
        self.page.check("#withdraw-unsent")
        self.look("withdraw-dialog")
        self.click("#withdraw-now")
        expect(self.page.locator("#withdrawals")).to_contain_text(reason)
        self.settle()
        self.look("withdrawn")

    def add_an_area_and_rename(self, area: str, issuer: str) -> None:
        self.open_settings("basics")
        self.page.check(f'[name="areas"][value="{area}"]')
        self.enter({"issuer": issuer})
        self.save()
        shows(self.page, issuer)
        self.look("renamed")

    def open_correction(self, month: str, issued: str, reason: str) -> None:
        self.go_home()
        self.look("home")
        self.page.get_by_role("link", name=month, exact=True).click()
        self.press("correction.open")
        self.page.fill("#correct-issued", issued)
        self.page.fill("#correct-reason", reason)
        self.look("correct-dialog")
