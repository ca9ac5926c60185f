Model status
Optimal

# Primal solution values
Feasible
Objective -136.6666666666667
# Columns 3
bread 40
cake 16.6666666666667
pie 0
# Rows 2
flour 25
oven 56.6666666666667

# Dual solution values
Feasible
# Columns 3
bread -1.3333333333333
cake 0
pie 2.3333333333333
# Rows 2
flour -3.3333333333333
oven 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 3
bread 2
cake 1
pie 0
# Rows 2
flour 2
oven 1
