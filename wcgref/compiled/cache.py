"""A checksummed cache of kernels, which loads without the compiling half of Numba.

Only this file uses Numba's private classes. Where they have changed it raises, and ``jit``
goes on with Numba's public cache.
"""

import hashlib
import inspect
import pickle
from contextlib import suppress
from typing import Any

from numba.core.caching import CompileResultCacheImpl, FunctionCache
from numba.core.serialize import dumps

from wcgref.errors import warn
from wcgref.runtime.interrupts import interrupts_put_off


def attach(dispatcher: Any) -> None:
    inspect.signature(CompileResultCacheImpl.reduce).bind("self", "result")
    inspect.signature(CompileResultCacheImpl.rebuild).bind("self", "context", "payload")
    inspect.signature(FunctionCache.save_overload).bind("self", "signature", "result")
    if not (hasattr(dispatcher, "_cache") and hasattr(FunctionCache, "_impl_class")):
        raise ImportError("Numba's cache has changed")
    with suppress(RuntimeError):  # Numba found no folder that it can write to.
        dispatcher._cache = _Cache(dispatcher.py_func)


class _Sealing(CompileResultCacheImpl):
    def reduce(self, result: Any) -> Any:
        data = dumps(super().reduce(result))
        return hashlib.sha256(data).digest(), data

    def rebuild(self, context: Any, payload: Any) -> Any:
        checksum, data = payload
        if hashlib.sha256(data).digest() != checksum:
            raise pickle.UnpicklingError("its checksum does not match")
        try:
            return super().rebuild(context, pickle.loads(data))
        except Exception as error:  # The bytes are sound, so the fault is not the cache's.
            raise ImportError("Numba's cache has changed") from error


class _Cache(FunctionCache):
    _impl_class = _Sealing

    def load_overload(self, signature: Any, context: Any) -> Any:
        with interrupts_put_off():
            if (found := self._sound(signature, context)) is None:
                context.refresh()  # It imports the half of Numba that only compiling needs.
            return found

    def _sound(self, signature: Any, context: Any) -> Any:
        try:
            return self._load_overload(signature, context)
        except OSError:
            return None
        except Exception as error:  # Unpickling damaged bytes can raise anything.
            if isinstance(error, ImportError) and error.__cause__:
                raise
            with suppress(OSError):
                self.flush()
                self._load_overload(signature, context)  # If even this fails, no byte is to blame.
            warn(f"Numba's cache in {self.cache_path} is damaged ({error!r:.80}); rebuilding it")
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):  # A cache that cannot be written only costs time.
            super().save_overload(signature, result)
