"""Three made-up sellers, each set up and taken through two months in the forms alone.

The set-up offers the last five years, so these months can be chosen until July 2031.
Each `second_month` starts on Home.
"""

from datetime import date

from clerk import expect, shows
from clerk_market_files import by_time_band, jepx_file, stepping
from clerk_steps import SellersClerk

from nencho._app.words import say

_AREA_PRICES = {
    "東京": stepping({date(2026, 4, 1): "11.00", date(2026, 7, 21): "12.63", date(2026, 8, 21): "13.60"}),
    "九州": stepping({date(2026, 4, 1): "8.50", date(2026, 7, 21): "8.00", date(2026, 8, 21): "10.00"}),
}


class OwnConstantsClerk(SellersClerk):
    """東京 and 関西, with the utilities' weights but its own base prices and rates."""

    def set_up(self) -> None:
        self.answer_basics("見本でんき株式会社", "2026-10", ["tokyo", "kansai"])
        self.look("basics")
        self.go_on_to("look")
        self.enter({"contact.phone": "0120-000-000"})
        self.mark_as_sample()
        self.go_on_to("rates")
        tokyo = {"name": "見本プランB", "fixed_charge": "900", "tiers.1.rate": "22", "tiers.2.rate": "27"}
        kansai = {"name": "見本プランA", "fixed_charge": "500", "tiers.1.rate": "20", "tiers.2.rate": "25"}
        self.enter(tokyo | {"tiers.3.rate": "30", "model_kwh": "260"}, "plans.tokyo/lighting-b.")
        self.enter(kansai | {"model_kwh": "260", "debit_discount": "0"}, "plans.kansai/lighting-a.")
        shows(self.page, "見本プランA")
        self.look("rates")
        self.go_on_to("checks")
        self.look("checks")
        self.change_constants({"tokyo/low": "44,200", "kansai/low": "30,000"})
        self.prove_constants()
        self.finish_set_up()

    def change_constants(self, base_prices: dict[str, str]) -> None:
        for tariff, price in base_prices.items():
            self.click(f'[data-set*="{tariff}"]:text-is("{say("checks.change")}")')
            self.enter({f"constants.{tariff}.fuel.base_price": price})

    def prove_constants(self) -> None:
        """東京's figure is first typed from the notice with the wrong sign."""
        tokyo, kansai = (self.page.locator(f'[id="trial-{area}/low"]') for area in ("tokyo", "kansai"))
        self.enter({"~trial.month": "2026-06", "trial.2026-06.tokyo/low.figures.unit": "▲0.37"})
        expect(tokyo).to_have_attribute("data-state", "differs")
        expect(tokyo).to_contain_text("符号")
        self.look("trial-differs")
        figures = {"tokyo/low.figures.unit": "0.37", "kansai/low.figures.unit": "2.49"}
        self.enter(figures | {"kansai/low.figures.block": "37.37"}, "trial.2026-06.")
        for trial in (tokyo, kansai):
            expect(trial).to_have_attribute("data-state", "agrees")
        self.save()
        expect(self.page.get_by_text(say("checks.proved"))).to_have_count(2)
        self.look("trial-agrees")

    def first_month(self) -> dict[str, bytes]:
        self.look("month-lacking")
        self.enter({"crude": "112,900", "lng": "93,200", "coal": "22,200"}, "fuel_prices.2026-09.")
        self.give_check_figures("2026-09", {"東京": "50,800", "関西": "50,100"})
        self.confirm_date()
        self.look("month")
        return self.seal_and_save()

    def second_month(self) -> dict[str, bytes]:
        """東京's base price is revised from this month on."""
        self.open_from_home()
        self.open_settings("checks")
        self.change_constants({"tokyo/low": "50,000"})
        self.save()
        self.look("constant-changed")
        self.page.get_by_label(say("review.why_edited")).fill("約款の改定（2026年11月分から）")
        self.clicks += 1
        self.page.keyboard.press("Enter")
        expect(self.page.locator(".accepted")).to_contain_text("約款の改定")
        self.back_to_month()
        self.confirm_date()
        self.look("month-revised")
        return self.seal_and_save()


class ProcurementClerk(SellersClerk):
    """東京 and 九州, with one procurement term for both and no fuel term."""

    def set_up(self) -> None:
        self.answer_basics("見本エナジー株式会社", "2026-10", ["tokyo", "kyushu"])
        self.page.check('[name="formula"][value="own"]')
        self.go_on_to("terms")
        self.look("no-terms")
        self.page.get_by_role("button", name="＋ 電源調達調整").click()
        window = {"from_month": "3", "from_day": "21", "to_month": "2", "to_day": "20"}
        self.enter(window, "formula.procurement.window.")
        constants = {"lower_threshold": "9.10", "upper_threshold": "11.60", "loss": "6.9%", "tax": "1.1"}
        self.enter(constants | {"mean_rounding": "down:2", "rounding": "half-up:2"}, "formula.procurement.")
        self.save()
        self.look("terms")
        self.go_on_to("look")
        shows(self.page, "電源調達調整単価")
        self.look("look")
        self.mark_as_sample()
        self.look("style")
        self.go_on_to("rates")
        for area in ("tokyo", "kyushu"):
            self.click(f'[data-set="bills.{area}/lighting-b"]')
            expect(self.page.locator(f'[name="plans.{area}/lighting-b.name"]')).to_have_count(0)
        self.look("no-bills")
        self.go_on_to("checks")
        self.tick("verified.tokyo/low", "verified.kyushu/low")
        self.look("checks")
        self.finish_set_up()

    def bring_prices(self, until: date) -> None:
        self.look("month-lacking")
        self.choose_files({"spot_summary_2026.csv": jepx_file(date(2026, 6, 1), until, _AREA_PRICES)})
        self.confirm_date()
        self.look("month")

    def first_month(self) -> dict[str, bytes]:
        self.bring_prices(until=date(2026, 8, 25))
        return self.seal_and_save()

    def second_month(self) -> dict[str, bytes]:
        self.open_from_home()
        self.bring_prices(until=date(2026, 9, 25))
        return self.seal_and_save()


class HighVoltageClerk(SellersClerk):
    """東京 high voltage: one month's fuel prices, and a market unit for each of four time bands."""

    def set_up(self) -> None:
        self.answer_basics("見本パワー株式会社", "2026-08", ["tokyo"])
        self.page.check('[name="voltages"][value="high"]')
        self.page.uncheck('[name="voltages"][value="low"]')
        self.go_on_to("look")
        self.mark_as_sample()
        self.go_on_to("checks")
        self.tick("verified.tokyo/high")
        self.look("checks")
        self.finish_set_up()

    def market_file(self, until: date) -> dict[str, bytes]:
        """August has the published means. June and July are flat."""
        august = by_time_band("20.74", "24.12", "25.81", "19.11")
        before = stepping({date(2026, 6, 1): "18.60", date(2026, 7, 1): "19.60"})
        prices = {"東京": lambda day, slot: (august if day.month == 8 else before)(day, slot)}
        return {"spot_summary_2026.csv": jepx_file(date(2026, 6, 1), until, prices)}

    def first_month(self) -> dict[str, bytes]:
        self.look("month-lacking")
        self.choose_files(self.market_file(until=date(2026, 7, 31)))
        self.enter({"crude": "114,000", "lng": "99,000", "coal": "22,500"}, "one_month_prices.2026-05.")
        self.enter({"crude": "117,700", "lng": "92,100", "coal": "23,200"}, "one_month_prices.2026-06.")
        self.give_check_figures("2026-07", {"東京": "45,900"})
        self.give_check_figures("2026-08", {"東京": "46,700"})
        self.confirm_date()
        self.look("month")
        return self.seal_and_save()

    def second_month(self) -> dict[str, bytes]:
        self.open_from_home()
        self.choose_files(self.market_file(until=date(2026, 8, 31)))
        self.confirm_date()
        self.look("second-month")
        return self.seal_and_save()
