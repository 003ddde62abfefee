# A tariff's standing discount, or a prefecture's.
term:
  discount: Standing discount

unit:
  discount: "The {month} rate includes {term} of {amount} per kWh."

constant:
  amount: Amount

item:
  discount_note: Discount per kWh
