"""The files that the clerk of clerk.py drops into the app."""

from pathlib import Path

LOGO = Path(__file__).resolve().parent.parent / "examples/retailer/logo.svg"
# Made-up quantities. Each fuel's value ÷ quantity over the three months is the published price for 2025-03.
CUSTOMS = """Exp or Imp,Year,Commodity,Quantity-Oct,Value-Oct,Quantity-Nov,Value-Nov,Quantity-Dec,Value-Dec
2,2024,30301,10000000,729530000,10000000,749530000,12000000,887436000
2,2024,3050103,5000000,459275000,5000000,479275000,6000000,563130000
2,2024,3010105,9000000,205839000,9000000,211239000,10000000,231710000
"""
LEAFLET = "2025年3月分のお知らせ\n燃料費調整単価は▲6.01円/kWhです。\n"
