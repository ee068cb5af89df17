"""Random numbers that depend on what is being computed, never on where or in what order."""

import hashlib
import json

import numpy as np


def stream(seed: int, stock: str, task: str, chunk: int = 0) -> np.random.Generator:
    digest = hashlib.sha256(json.dumps([seed, stock, task, chunk]).encode()).digest()
    return np.random.Generator(np.random.PCG64(int.from_bytes(digest)))
