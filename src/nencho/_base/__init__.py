"""What every stage needs: months, problems, messages and the shipped files."""
