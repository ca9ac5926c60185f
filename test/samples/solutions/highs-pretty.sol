Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB            0           40           40     -1.33333  bread
        1     BS            0          inf      16.6667            0  cake
        2     LB            0          inf            0      2.33333  pie
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB         -inf           25           25     -3.33333  flour
        1     BS         -inf          100      56.6667           -0  oven

Model status: Optimal

Objective value: -136.6666666666667
