/** The valid threads of a course's exercise list, as it prints them. */
// prettier-ignore
export const COURSE_THREADS = [
  "M5-4H5H/4h", "M5x0.5-6H/7h6h", "M10-4H5H/4h", "M14x1.5-6H/6d", "M20x2-7H/8g", "M22x1-6H/7e6e",
  "M68x2-5H6H/6e", "M33x2-7H/8g", "M36x3-4H5H/6d", "M48x1.5-7H/8g", "M42x1-5H6H/6g", "M12x1.25-6G/6g",
  "M10-6H/7h6h", "M14x1.5-6G/6d", "M68x1-7H/8d", "M8-7H/8g", "M39-7H/7e6e", "M20-6G/6e", "M24x1-7G/6e",
  "M33-6G/6g", "M10x1-7G/7e6e", "M12x1-7H/7h6h", "M24-6H/6g",
];
