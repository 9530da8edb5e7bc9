"""Takes the place of `_pyodide.jsbind`: every call to JavaScript converts its values as usual."""

from _pyodide_core import JsFuncSignature, js2py_default_call_result, py2js_default

no_default = object()
_NO_POSITIONALS = (0, (), ())
_NO_KEYWORDS = ((), (), ())
default_signature = JsFuncSignature(
    print,
    False,
    *_NO_POSITIONALS,
    py2js_default,
    *_NO_KEYWORDS,
    py2js_default,
    js2py_default_call_result,
)
