from collections.abc import Callable, Iterator
from contextlib import contextmanager

Progress = bool | Callable[[float], object]
"""Whether long work shows a bar, or a function that gets the share that is done ten times a second."""

# Shorter work shows no bar.
DELAY_SECONDS = 1
BAR = "{desc}: {percentage:3.0f} %|{bar}| {elapsed}"


@contextmanager
def reporter(progress: Progress, title: str) -> Iterator[Callable[[float], object]]:
    if callable(progress):
        yield progress
    elif not progress:
        yield lambda _: None
    else:
        from tqdm.auto import tqdm

        with tqdm(desc=title, total=1.0, delay=DELAY_SECONDS, leave=False, bar_format=BAR) as bar:
            yield lambda share: bar.update(max(0.0, min(share, 1.0) - bar.n))
