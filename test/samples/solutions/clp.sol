Optimal - objective value      -136.66667
      0 bread                 40              -1.3333333
      1 cake           16.666667                       0
      2 pie                    0               2.3333333
