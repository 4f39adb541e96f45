"""Findings as JUnit XML: a suite per subproject, and a case per rule."""

from collections.abc import Iterable
from typing import TYPE_CHECKING
from xml.etree import ElementTree

if TYPE_CHECKING:
    from sanidoc.build.records import SubprojectSummary


def junit_xml(subprojects: Iterable["SubprojectSummary"]) -> bytes:
    suites = ElementTree.Element("testsuites", name="sanidoc")
    for sub in subprojects:
        suite = ElementTree.SubElement(suites, "testsuite", name=sub["codigo"])
        for rule in dict.fromkeys([*sub["reglas"], *(found["regla"] for found in sub["hallazgos"])]):
            case = ElementTree.SubElement(suite, "testcase", classname=sub["codigo"], name=rule)
            own = [found for found in sub["hallazgos"] if found["regla"] == rule]
            if failed := [found["texto"] for found in own if found["estado"] == "no_cumple"]:
                ElementTree.SubElement(case, "failure", message=failed[0]).text = "\n".join(failed)
            if noted := [
                f"{found['estado']}: {found['texto']}" for found in own if found["estado"] != "no_cumple"
            ]:
                ElementTree.SubElement(case, "system-out").text = "\n".join(noted)
        suite.attrib |= {
            "tests": str(len(suite)),
            "failures": str(len(suite.findall("testcase/failure"))),
            "errors": "0",
        }
    ElementTree.indent(suites)
    return bytes(ElementTree.tostring(suites, encoding="utf-8", xml_declaration=True))
