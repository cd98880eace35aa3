"""The Monte Carlo of chains.bench.mjs as one would write it in NumPy. Takes the job as JSON; prints its result and time."""
import json
import sys
import time

import numpy as np

job = json.loads(sys.argv[1])


def simulate():
    random = np.random.default_rng(1)
    trials = job["trials"]
    closing = np.zeros(trials)
    for nominal, upper, lower, ratio, law in job["links"]:
        low, high = nominal + lower, nominal + upper
        middle = (low + high) / 2
        if law == "normal":
            sizes = random.normal(middle, (high - low) / 6, trials)
        elif law == "uniform":
            sizes = random.uniform(low, high, trials)
        else:
            sizes = random.triangular(low, middle, high, trials)
        closing += ratio * sizes
    low, high = np.percentile(closing, [0.135, 99.865])
    reject = np.mean((closing < job["min"]) | (closing > job["max"]))
    return {"mean": closing.mean(), "sigma": closing.std(ddof=1), "reject": reject, "low": low, "high": high}


times = []
for _ in range(7):
    start = time.perf_counter()
    result = simulate()
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({**result, "time": min(times)}))
