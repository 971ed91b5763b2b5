import xlcalc
from samples.catalogue import ROOT, attachments, generated

for path, content in (*attachments(), *generated()):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    print(path.relative_to(ROOT))
school = xlcalc.evaluate(xlcalc.read(ROOT / "samples" / "escuela.xlsx"))
print(xlcalc.write(school, ROOT / "samples" / "ejemplo-de-resultado.xlsx").relative_to(ROOT))
