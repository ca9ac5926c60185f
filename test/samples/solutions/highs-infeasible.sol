Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0                   0           40                            bread
        1                   0          inf                            cake
        2                   0          inf                            pie
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                -inf          -25                            flour
        1                -inf          100                            oven

Model status: Infeasible

Objective value: 0
