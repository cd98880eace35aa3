/** The fits of a course's exercise list, as it prints them. */
// prettier-ignore
export const COURSE_FITS = [
  "Ø95H8/e8", "Ø15H6/k5", "Ø25H8/s7", "Ø55D10/h9", "Ø10H7/r6", "Ø20F7/h5", "Ø35F8/h8",
  "Ø65H6/p5", "Ø6H6/g5", "Ø30M6/h7", "Ø6G6/h5", "Ø80H7/g6", "Ø14F7/h5", "Ø35H7/P6",
  "Ø25H6/n5", "Ø9Js6/h5", "Ø90H5/r5", "Ø11G7/k6", "Ø54D11/c10", "Ø11E8/s7", "Ø68Js7/f6",
  "Ø56N8/g6", "Ø13H10/d10", "Ø50M6/h5", "Ø40H8/s7",
];
