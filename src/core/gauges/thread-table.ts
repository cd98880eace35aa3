/** Thread gauge parameters by the pitch diameter tolerance of the thread. All in µm. */
import { stepTable } from "../printed-table";

/** GOST 24997 (ISO 1502). The last row is GOST's alone. */
export const THREAD_GAUGE_TABLE = stepTable(`
  over  to TR TPL TCP  m ZR ZPL WGOring WGOplug WNGring WNGplug
    24  50  8   6   6 10 -4   0      10       8       7       6
    50  80 10   7   7 12 -2   2      12     9.5       9     7.5
    80 125 14   9   8 15  2   6      16    12.5      12     9.5
   125 200 18  11   9 18  8  12      21    17.5      15    11.5
   200 315 23  14  12 22 12  16    25.5      21    19.5      15
   315 500 30  18  15 27 20  24      33      27      25      19
   500 710 38  22  18 33 28  32      41      33      31      23
   710 900 48  28  22 40 38  42      50      40      38      28
`);

/** Check and setting plugs of GOST 18107-72: the only two rows known, derived from one worked example. */
export const CHECK_PLUGS_1972 = stepTable(`
  over  to TCP    m
   125 200   6 16.5
   200 315   8   20
`);
