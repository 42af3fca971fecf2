"""Builders of workbooks and ETABS tables. The layouts are those of real exports, and the numbers are invented."""

import openpyxl

import clausegraph
from support import building, spectrum

SITE = spectrum(1.0, 0.8, 0.48, 0.28, 0.08, 0.03)
FLOORS = [{"name": f"F{number}", "elevation": 4 * number, "weight": 3000} for number in (1, 2, 3)]


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text or None


def write_workbook(path, sheets, dress=None):
    """Each sheet is given as lines of comma-separated cells."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name[:31])
        for line in text.strip("\n").split("\n"):
            sheet.append([_cell(cell) for cell in line.split(",")])
    if dress:
        dress(book)
    book.save(path)
    return str(path)


def walls(x=None, **changes):
    """Three storeys of ductile concrete wall: RdRo is 5.6."""
    directions = {"x": {"system": "concrete_wall_d", **(x or {})}}
    return clausegraph.calculate(building(**(SITE | {"levels": FLOORS, "directions": directions} | changes)))


def story_forces(case="SPX,LinRespSpec,Max", **shears):
    text = "TABLE:  Story Forces\nStory,Output Case,Case Type,Step Type,Location,P,VX,VY\n,,,,,kN,kN,kN\n"
    for name, shear in (shears or {"F3": 3400, "F2": 5600, "F1": 6800}).items():
        text += f"{name},{case},Top,0,{shear},12\n{name},{case},Bottom,0,{shear},12\n"
    return text


def story_drifts(case="SPX,LinRespSpec,Max", **drifts):
    text = "TABLE:  Story Drifts\nStory,Output Case,Case Type,Step Type,Direction,Drift,Label,X,Y,Z\n,,,,,,,m,m,m\n"
    return text + "".join(f"{name},{case},X,{drift},3,10,10,4\n" for name, drift in drifts.items())


def story_displacements(case="SPX,LinRespSpec,Max", **pairs):
    text = "TABLE:  Story Max Over Avg Displacements\n"
    text += "Story,Output Case,Case Type,Step Type,Direction,Maximum,Average,Ratio\n,,,,,mm,mm,\n"
    for name, (most, mean) in pairs.items():
        text += f"{name},{case},X,{most},{mean},{most / mean:.3f}\n"
    return text


def masses(**by_storey):
    text = "TABLE:  Mass Summary by Story\nStory,UX,UY,UZ\n,kg,kg,kg\n"
    return text + "".join(f"{name},{mass},{mass},0\n" for name, mass in by_storey.items())


STIFFNESS = """TABLE:  Story Stiffness
Story,Output Case,Case Type,Step Type,Step Number,Shear X,Drift X,Stiff X,Shear Y,Drift Y,Stiff Y
,,,,,kN,mm,kN/m,kN,mm,kN/m
F3,SPX,LinRespSpec,Max,,600,2,300000,0,0,0
F2,SPX,LinRespSpec,Max,,990,3,330000,0,0,0
F1,SPX,LinRespSpec,Max,,1200,6,200000,0,0,0
"""
MODES = """TABLE:  Modal Participating Mass Ratios
Case,Mode,Period,UX,UY,UZ,SumUX,SumUY,RZ
,,sec,,,,,,
Modal,1,0.61,0.01,0.72,0,0.01,0.72,0.02
Modal,2,0.52,0.03,0.01,0,0.04,0.73,0.7
Modal,3,0.44,0.7,0.01,0,0.74,0.74,0.03
Modal,4,0.12,0.15,0,0,0.89,0.74,0
"""
CENTRES = """TABLE:  Centers Of Mass And Rigidity
Story,Diaphragm,Mass X,Mass Y,XCM,YCM,Cum Mass X,Cum Mass Y,XCCM,YCCM,XCR,YCR
,,kg,kg,mm,mm,kg,kg,mm,mm,mm,mm
F3,D1,1,1,12000,7800,1,1,12000,7800,11000,7500
F2,D1,1,1,12000,7600,2,2,12000,7700,11000,7500
F1,D1,1,1,12000,7000,3,3,12000,7467,11000,7500
"""
DEFINITIONS = """TABLE:  Story Definitions
Tower,Name,Height,Master Story,Similar To
,,m,,
T1,F3,4,Yes,None
T1,F2,4,No,F3
T1,F1,4,No,F3
"""
