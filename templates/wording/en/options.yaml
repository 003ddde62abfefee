# The help of the options by which `nencho unit` states a term's inputs. No document prints it.
option:
  market-price: The average market price in yen per kWh.
  coefficient: The market coefficient, where it is set month by month.
  stated-unit: The amount of a term that the utility announces, in yen per kWh.
