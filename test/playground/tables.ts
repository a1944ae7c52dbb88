export const CREWS = [
  [null, "Wiring", "Plumbing", "Painting"],
  ["Crew A", 9, 2, 7],
  ["Crew B", 6, 4, null],
  ["Crew C", 5, 8, 1],
];

export const CREWS_PLAN = [
  ["", "Wiring", "Plumbing", "Painting"],
  ["Crew A", 0, 1, 0],
  ["Crew B", 1, 0, 0],
  ["Crew C", 0, 0, 1],
  ["Total", 9, "", ""],
];
