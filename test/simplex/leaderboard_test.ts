import { equal, ok } from "node:assert/strict";
import { Leaderboard, merit } from "../../lib/simplex/leaderboard.ts";
import { Seeded } from "../support/seeded.ts";

Deno.test("the best place has the highest score, as scores rise, tie and fall", () => {
  const random = new Seeded(1);
  for (const length of [1, 2, 16, 17, 300]) {
    const board = new Leaderboard(length), scores = new Array<number>(length).fill(0);
    for (let change = 0; change < 1000; change++) {
      const hitsLeader = random.chance(0.4);
      const place = hitsLeader ? Math.max(0, board.best()) : random.integer(0, length - 1);
      board.set(place, scores[place] = random.chance(0.3) ? 0 : random.integer(1, 40));
      if (random.chance(0.5)) continue;
      const top = Math.max(...scores);
      if (top === 0) equal(board.best(), -1);
      else equal(scores[board.best()], top);
    }
  }
});

Deno.test("an empty board has no best place", () => {
  equal(new Leaderboard(0).best(), -1);
});

Deno.test("a violation whose square underflows still counts", () => {
  equal(merit(-6, 4), 9);
  ok(merit(1e-200, 1e10) > 0);
});
