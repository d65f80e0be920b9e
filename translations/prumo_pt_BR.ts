<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>BulkEdits</name>
    <message>
        <source>Duplicate a column</source>
        <translation>Duplicar pilar</translation>
    </message>
    <message>
        <source>Duplicate columns</source>
        <translation>Duplicar pilares</translation>
    </message>
    <message>
        <source>Delete columns</source>
        <translation>Excluir pilares</translation>
    </message>
    <message>
        <source>Rename columns</source>
        <translation>Renomear pilares</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in shape or size, so they cannot share their bars. Nothing was grouped.</source>
        <translation>“%1” e “%2” diferem na forma ou nas dimensões; por isso, não podem ter as mesmas barras. Nada foi agrupado.</translation>
    </message>
    <message>
        <source>Group columns</source>
        <translation>Agrupar pilares</translation>
    </message>
    <message>
        <source>Ungroup columns</source>
        <translation>Desagrupar pilares</translation>
    </message>
    <message>
        <source>The section of “%1” was copied by an import. Give it or confirm it first. Nothing was grouped.</source>
        <translation>A seção de “%1” foi copiada por uma importação. Informe-a ou confirme-a antes. Nada foi agrupado.</translation>
    </message>
</context>
<context>
    <name>BulkSkips</name>
    <message>
        <source>Their code has no such option.</source>
        <translation>A norma desses pilares não tem essa opção.</translation>
    </message>
    <message>
        <source>Only for columns whose support about that axis is “Sway frame”. Choose that support too.</source>
        <translation>Só para pilares cujo apoio em torno desse eixo é “Nós móveis”. Escolha também esse apoio.</translation>
    </message>
    <message>
        <source>Only for columns that have a length.</source>
        <translation>Só para pilares com comprimento informado.</translation>
    </message>
    <message>
        <source>Only for the other method in fire.</source>
        <translation>Só para o outro método de incêndio.</translation>
    </message>
    <message>
        <source>Only for columns that have a required time in fire.</source>
        <translation>Só para pilares com TRRF informado.</translation>
    </message>
    <message>
        <source>Only for columns that have ties.</source>
        <translation>Só para pilares com estribos.</translation>
    </message>
    <message>
        <source>Only for columns that state their share of lapped bars.</source>
        <translation>Só para pilares com a proporção de barras emendadas informada.</translation>
    </message>
    <message>
        <source>Only for rectangles.</source>
        <translation>Só para seções retangulares.</translation>
    </message>
    <message>
        <source>Only for round sections.</source>
        <translation>Só para seções circulares.</translation>
    </message>
    <message>
        <source>Their seismic frame and loads make no use of it.</source>
        <translation>O sistema sismorresistente e as cargas desses pilares não usam esse valor.</translation>
    </message>
</context>
<context>
    <name>CheckFigures</name>
    <message>
        <source>Capacity shear along %1: %2, resistance %3</source>
        <translation>Cortante de capacidade em %1: %2, resistência %3</translation>
    </message>
    <message>
        <source>%1 about %2</source>
        <translation>%1 em torno de %2</translation>
    </message>
    <message>
        <source>Confinement: %1 needed, %2 provided</source>
        <translation>Confinamento: %1 exigido, %2 efetivo</translation>
    </message>
    <message>
        <source>Strong column, needed over provided: %1</source>
        <translation>Pilar forte, exigido / efetivo: %1</translation>
    </message>
    <message>
        <source>End zones: at least %1, with hoops at most %2 apart</source>
        <translation>Zonas de extremidade: pelo menos %1, com estribos a no máximo %2</translation>
    </message>
    <message>
        <source>T = %1; up to %2 may be neglected</source>
        <translation>T = %1; desprezível até %2</translation>
    </message>
    <message>
        <source>struts %1</source>
        <translation>bielas %1</translation>
    </message>
    <message>
        <source>ties %1</source>
        <translation>estribos %1</translation>
    </message>
    <message>
        <source>bars %1</source>
        <translation>barras %1</translation>
    </message>
    <message>
        <source>Utilisation: %1</source>
        <translation>Utilização: %1</translation>
    </message>
</context>
<context>
    <name>DrawingCommands</name>
    <message>
        <source>Drawin&amp;gs as PDF…</source>
        <translation>Desen&amp;hos em PDF…</translation>
    </message>
    <message>
        <source>Write the column sheets as a PDF file</source>
        <translation>Grava as pranchas dos pilares em um arquivo PDF</translation>
    </message>
    <message>
        <source>Drawings as PDF</source>
        <translation>Desenhos em PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Drawings as DX&amp;F…</source>
        <translation>Desenhos em DX&amp;F…</translation>
    </message>
    <message>
        <source>Write the column sheets for a CAD program</source>
        <translation>Grava as pranchas dos pilares para um programa de CAD</translation>
    </message>
    <message>
        <source>Drawings as DXF</source>
        <translation>Desenhos em DXF</translation>
    </message>
    <message>
        <source>DXF files (*.dxf)</source>
        <translation>Arquivos DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Drawing the sheets…</source>
        <translation>Desenhando as pranchas…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvo como %1</translation>
    </message>
    <message>
        <source>Nothing was written</source>
        <translation>Nada foi gravado</translation>
    </message>
    <message>
        <source>The project has no columns to draw.</source>
        <translation>O projeto não tem pilares para desenhar.</translation>
    </message>
    <message>
        <source>drawings</source>
        <translation>desenhos</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>P1 corner</source>
        <translation>P1 canto</translation>
    </message>
    <message>
        <source>P2 edge</source>
        <translation>P2 extremidade</translation>
    </message>
    <message>
        <source>P3 central</source>
        <translation>P3 intermediário</translation>
    </message>
    <message>
        <source>C1 corner</source>
        <translation>P1 canto</translation>
    </message>
    <message>
        <source>C2 edge</source>
        <translation>P2 extremidade</translation>
    </message>
    <message>
        <source>C3 interior</source>
        <translation>P3 intermediário</translation>
    </message>
    <message>
        <source>ACI 318, in inches</source>
        <translation>ACI 318, em polegadas</translation>
    </message>
    <message>
        <source>ACI 318, in millimetres</source>
        <translation>ACI 318, em milímetros</translation>
    </message>
    <message>
        <source>C%1</source>
        <translation>P%1</translation>
    </message>
</context>
<context>
    <name>Features</name>
    <message>
        <source>Columns</source>
        <translation>Pilares</translation>
    </message>
    <message>
        <source>The project&apos;s columns</source>
        <translation>Os pilares do projeto</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriedades</translation>
    </message>
    <message>
        <source>Materials, member and options</source>
        <translation>Materiais, lance e opções</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Loads and their combinations</source>
        <translation>Cargas e suas combinações</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Results by method, and findings</source>
        <translation>Resultados por método e avisos</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Seção</translation>
    </message>
    <message>
        <source>The shape, the bars and the ties</source>
        <translation>A forma, as barras e os estribos</translation>
    </message>
    <message>
        <source>Mx–My</source>
        <translation>Mx–My</translation>
    </message>
    <message>
        <source>Both moments, at the selected load&apos;s axial force</source>
        <translation>Os dois momentos, com a força normal da carga selecionada</translation>
    </message>
    <message>
        <source>N–Mθ</source>
        <translation>N–Mθ</translation>
    </message>
    <message>
        <source>Axial force against the moment at any angle</source>
        <translation>Força normal × momento em qualquer ângulo</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>The whole N–Mx–My surface</source>
        <translation>Toda a superfície N–Mx–My</translation>
    </message>
    <message>
        <source>M–1/r</source>
        <translation>M–1/r</translation>
    </message>
    <message>
        <source>Moment against curvature at a given axial force</source>
        <translation>Momento × curvatura, para uma dada força normal</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Lance</translation>
    </message>
    <message>
        <source>The general method: shape, moments and load path</source>
        <translation>O método geral: deformada, momentos e trajetória de equilíbrio</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Dimensionar</translation>
    </message>
    <message>
        <source>The steel that the column needs, and layouts that pass</source>
        <translation>A armadura de que o pilar precisa, e arranjos que atendem</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratório</translation>
    </message>
    <message>
        <source>How each method predicts columns tested to failure</source>
        <translation>Como cada método prevê pilares ensaiados até a ruína</translation>
    </message>
    <message>
        <source>Memorial</source>
        <translation>Memorial</translation>
    </message>
    <message>
        <source>The calculation memorial, ready to sign</source>
        <translation>O memorial de cálculo, pronto para assinar</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Confiabilidade</translation>
    </message>
    <message>
        <source>How safe the column is: its reliability index β</source>
        <translation>A segurança do pilar: seu índice de confiabilidade β</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudos</translation>
    </message>
    <message>
        <source>Parametric studies and design charts</source>
        <translation>Estudos paramétricos e ábacos</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edifício</translation>
    </message>
    <message>
        <source>Every column: verdicts, groups, lines and the schedule</source>
        <translation>Todos os pilares: situações, grupos, prumadas e o quadro de pilares</translation>
    </message>
    <message>
        <source>N–M</source>
        <translation>N–M</translation>
    </message>
    <message>
        <source>Axial force against the moment in one plane, with each method&apos;s capacity</source>
        <translation>Força normal e momento em um plano, com a capacidade por cada método</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>Control points, and the strength and the strains for each load</source>
        <translation>Pontos notáveis, e a resistência e as deformações para cada carga</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>The same column by other codes or editions, and why they differ</source>
        <translation>O mesmo pilar por outras normas ou edições, e por que diferem</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Desenhos</translation>
    </message>
    <message>
        <source>The sheets for the site: elevations, sections and bar lists</source>
        <translation>As pranchas para a obra: elevações, seções e relações do aço</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incêndio</translation>
    </message>
    <message>
        <source>Temperatures, strength and deflection through the fire</source>
        <translation>Temperaturas, resistência e deslocamento ao longo do incêndio</translation>
    </message>
</context>
<context>
    <name>FindingActions</name>
    <message>
        <source>State: %1</source>
        <translation>Declarar: %1</translation>
    </message>
    <message>
        <source>Confirm the section</source>
        <translation>Confirmar a seção</translation>
    </message>
    <message>
        <source>Keep the effective length</source>
        <translation>Manter o comprimento equivalente</translation>
    </message>
    <message>
        <source>Scale it with the length</source>
        <translation>Ajustá-lo na proporção do comprimento</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>Checked elsewhere…</source>
        <translation>Verificado à parte…</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>Retirar a marca</translation>
    </message>
    <message>
        <source>Checked elsewhere: %1</source>
        <translation>Verificado à parte: %1</translation>
    </message>
    <message>
        <source>Where it was checked</source>
        <translation>Onde foi verificado</translation>
    </message>
    <message>
        <source>The memorial prints this line</source>
        <translation>O memorial imprime esta linha</translation>
    </message>
    <message>
        <source>For every column of the project</source>
        <translation>Para todos os pilares do projeto</translation>
    </message>
    <message>
        <source>It replaces what they say of this item now</source>
        <translation>Substitui o que eles dizem agora sobre este item</translation>
    </message>
    <message>
        <source>Say where and how it was checked. The memorial prints this line.</source>
        <translation>Diga onde e como foi verificado. O memorial imprime esta linha.</translation>
    </message>
    <message>
        <source>Mark as checked elsewhere</source>
        <translation>Marcar como verificado à parte</translation>
    </message>
    <message>
        <source>Confirm the length</source>
        <translation>Confirmar o comprimento</translation>
    </message>
    <message>
        <source>Use the advanced method</source>
        <translation>Usar o método avançado</translation>
    </message>
    <message>
        <source>Give this column a time</source>
        <translation>Dar um TRRF a este pilar</translation>
    </message>
    <message>
        <source>Give the project one…</source>
        <translation>Dar um ao projeto…</translation>
    </message>
    <message>
        <source>Give this column SDS</source>
        <translation>Informar SDS neste pilar</translation>
    </message>
    <message>
        <source>Give the project SDS…</source>
        <translation>Informar SDS no projeto…</translation>
    </message>
    <message>
        <source>Give the clear height</source>
        <translation>Informar a altura livre</translation>
    </message>
    <message>
        <source>Choose for this column</source>
        <translation>Escolher para este pilar</translation>
    </message>
    <message>
        <source>Choose for the project…</source>
        <translation>Escolher para o projeto…</translation>
    </message>
    <message>
        <source>Give them to this column</source>
        <translation>Informar neste pilar</translation>
    </message>
    <message>
        <source>Give them to the project…</source>
        <translation>Informar no projeto…</translation>
    </message>
    <message>
        <source>Give the joints…</source>
        <translation>Informar os nós…</translation>
    </message>
    <message>
        <source>They are design loads</source>
        <translation>São cargas de cálculo</translation>
    </message>
    <message>
        <source>It is braced</source>
        <translation>É de nós fixos</translation>
    </message>
    <message>
        <source>It is normalweight concrete</source>
        <translation>É concreto de peso normal</translation>
    </message>
</context>
<context>
    <name>MemorialCommands</name>
    <message>
        <source>Memorial as P&amp;DF…</source>
        <translation>Memorial em &amp;PDF…</translation>
    </message>
    <message>
        <source>Write the calculation memorial as a PDF file</source>
        <translation>Grava o memorial de cálculo em um arquivo PDF</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Memorial as PDF</source>
        <translation>Memorial em PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Memorial as &amp;Word…</source>
        <translation>Memorial em &amp;Word…</translation>
    </message>
    <message>
        <source>Write the calculation memorial as a DOCX file, with editable equations</source>
        <translation>Grava o memorial de cálculo em um arquivo DOCX, com equações editáveis</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Word</translation>
    </message>
    <message>
        <source>Memorial as Word</source>
        <translation>Memorial em Word</translation>
    </message>
    <message>
        <source>Word files (*.docx)</source>
        <translation>Arquivos do Word (*.docx)</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>&amp;Visualizar impressão…</translation>
    </message>
    <message>
        <source>See the memorial&apos;s pages before printing them</source>
        <translation>Mostra as páginas do memorial antes de imprimi-las</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Visualizar</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Print the calculation memorial</source>
        <translation>Imprime o memorial de cálculo</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Writing the document…</source>
        <translation>Gerando o documento…</translation>
    </message>
    <message>
        <source>Nothing was written</source>
        <translation>Nada foi gravado</translation>
    </message>
    <message>
        <source>memorial</source>
        <translation>memorial</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>A impressora não aceitou as páginas.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Visualizar impressão</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Salvo como %1</translation>
    </message>
    <message>
        <source>Change the project&apos;s settings</source>
        <translation>Alterar as configurações do projeto</translation>
    </message>
</context>
<context>
    <name>ModalWork</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>OutcomeText</name>
    <message>
        <source>Checking…</source>
        <translation>Verificando…</translation>
    </message>
    <message>
        <source>BAD INPUT</source>
        <translation>DADO INVÁLIDO</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Não verificado: %1</translation>
    </message>
    <message>
        <source>Passes only with: %1</source>
        <translation>Só atende com: %1</translation>
    </message>
    <message>
        <source>Fire is checked when the drag comes to rest.</source>
        <translation>O incêndio é verificado quando o arraste para.</translation>
    </message>
</context>
<context>
    <name>StudiesView</name>
    <message>
        <source>Studies</source>
        <translation>Estudos</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Varreduras</translation>
    </message>
    <message>
        <source>Vary one or two parameters across codes and methods</source>
        <translation>Varia um ou dois parâmetros em várias normas e métodos</translation>
    </message>
    <message>
        <source>Design charts</source>
        <translation>Ábacos</translation>
    </message>
    <message>
        <source>Charts without dimensions, for this arrangement of bars</source>
        <translation>Ábacos adimensionais, para este arranjo de barras</translation>
    </message>
</context>
<context>
    <name>TypedNumber</name>
    <message>
        <source>“%1” can be read in two ways. Type %2 or %3.</source>
        <translation>“%1” pode ser lido de duas formas. Digite %2 ou %3.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Type one such as 12.5 or 12,5.</source>
        <translation>“%1” não é um número. Digite um como 12,5 ou 12.5.</translation>
    </message>
    <message>
        <source>“%1” is too large a number.</source>
        <translation>“%1” é um número grande demais.</translation>
    </message>
    <message>
        <source>“%1” is not a length. Type one such as 12.5, 1 1/2, 6&quot; or 14&apos;-6&quot;.</source>
        <translation>“%1” não é um comprimento. Digite algo como 12,5, 1 1/2, 6&quot; ou 14&apos;-6&quot;.</translation>
    </message>
    <message>
        <source>There is no bar “%1”. The sizes are #3 to #11, #14 and #18.</source>
        <translation>Não existe a barra “%1”. As bitolas vão de #3 a #11, mais #14 e #18.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Calculation memorial</source>
        <translation>Memorial de cálculo</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <translation>Página {page} de {pages}</translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation>linha {line}</translation>
    </message>
    <message>
        <source>column &quot;{name}&quot;</source>
        <translation>pilar &quot;{name}&quot;</translation>
    </message>
    <message>
        <source>Stiffness EI</source>
        <translation>Rigidez EI</translation>
    </message>
    <message>
        <source>The formula of 6.6.4.4.4 for the stiffness in the critical load</source>
        <translation>A fórmula de 6.6.4.4.4 para a rigidez na carga crítica</translation>
    </message>
    <message>
        <source>(a) 0.4 Ec Ig</source>
        <translation>(a) 0,4 Ec Ig</translation>
    </message>
    <message>
        <source>(b) 0.2 Ec Ig + Es Ise</source>
        <translation>(b) 0,2 Ec Ig + Es Ise</translation>
    </message>
    <message>
        <source>(c) Ec I, from the loads</source>
        <translation>(c) Ec I, pelas cargas</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>Inch-pound</source>
        <translation>Polegada-libra</translation>
    </message>
    <message>
        <source>compression-controlled</source>
        <translation>controlada pela compressão</translation>
    </message>
    <message>
        <source>transition</source>
        <translation>transição</translation>
    </message>
    <message>
        <source>tension-controlled</source>
        <translation>controlada pela tração</translation>
    </message>
    <message>
        <source>φ follows the strain of the farthest bar, with ε_{ty} = f_y/E_s. A wind is a 50-year value, which takes 1.6 (0.8 as a companion), unless it is marked as at strength level.</source>
        <translation>φ depende da deformação da barra mais afastada, com ε_{ty} = f_y/E_s. O vento é um valor de 50 anos, ponderado por 1,6 (0,8 como ação secundária), salvo se marcado como valor último.</translation>
    </message>
    <message>
        <source>Indoors</source>
        <translation>Ambiente interno</translation>
    </message>
    <message>
        <source>In weather or soil</source>
        <translation>Exposto ao tempo ou ao solo</translation>
    </message>
    <message>
        <source>Cast against the ground</source>
        <translation>Concretado contra o solo</translation>
    </message>
    <message>
        <source>Shear along both axes at once</source>
        <translation>Força cortante nas duas direções ao mesmo tempo</translation>
    </message>
    <message>
        <source>The shear ratios along the two axes sum to {value}, above {limit}. Use closer or thicker ties.</source>
        <translation>As razões de força cortante nas duas direções somam {value}, acima de {limit}. Reduza o espaçamento ou aumente o diâmetro dos estribos.</translation>
    </message>
    <message>
        <source>Development length in tension</source>
        <translation>Comprimento de ancoragem à tração</translation>
    </message>
    <message>
        <source>A spiral counts as ties in any section but a solid circle.</source>
        <translation>A espiral conta como estribos em qualquer seção que não seja circular cheia.</translation>
    </message>
    <message>
        <source>Place the first and last ties within half a spacing of the slab.</source>
        <translation>Coloque o primeiro e o último estribo a no máximo meio espaçamento da laje.</translation>
    </message>
    <message>
        <source>Concrete&apos;s shear stress</source>
        <translation>Tensão de cisalhamento resistida pelo concreto</translation>
    </message>
    <message>
        <source>Axial force&apos;s part in the shear stress</source>
        <translation>Parcela da força normal na tensão de cisalhamento</translation>
    </message>
    <message>
        <source>Size factor</source>
        <translation>Fator de escala</translation>
    </message>
    <message>
        <source>Concrete&apos;s shear stress, with less than the least ties</source>
        <translation>Tensão de cisalhamento resistida pelo concreto, com estribos abaixo do mínimo</translation>
    </message>
    <message>
        <source>Least ties for shear</source>
        <translation>Armadura transversal mínima para força cortante</translation>
    </message>
    <message>
        <source>Concrete&apos;s share</source>
        <translation>Parcela do concreto</translation>
    </message>
    <message>
        <source>The most that ties may add</source>
        <translation>Contribuição máxima dos estribos</translation>
    </message>
    <message>
        <source>Ties&apos; share</source>
        <translation>Parcela dos estribos</translation>
    </message>
    <message>
        <source>The shear needs ties</source>
        <translation>A força cortante exige estribos</translation>
    </message>
    <message>
        <source>The shear needs closer ties</source>
        <translation>A força cortante exige estribos mais próximos</translation>
    </message>
    <message>
        <source>Least volume ratio of the spiral</source>
        <translation>Taxa volumétrica mínima da espiral</translation>
    </message>
    <message>
        <source>The spiral is close enough to confine the core</source>
        <translation>O passo da espiral basta para confinar o núcleo</translation>
    </message>
    <message>
        <source>The frame sways about {axis} and its storey is not given. The drift is neglected only because the typed effective length makes the slenderness at most 22.</source>
        <translation>O pórtico tem nós móveis em torno de {axis}, e o pavimento não foi informado. O deslocamento lateral só é desprezado porque o comprimento equivalente digitado leva a uma esbeltez de no máximo 22.</translation>
    </message>
    <message>
        <source>The frame sways about {axis}. Give the storey&apos;s Q or ΣPu/ΣPc, or mark the moments as already second-order.</source>
        <translation>O pórtico tem nós móveis em torno de {axis}. Informe o Q ou o ΣPu/ΣPc do pavimento, ou marque os momentos como já de 2ª ordem.</translation>
    </message>
    <message>
        <source>The storey counts as non-sway</source>
        <translation>O pavimento é considerado de nós fixos</translation>
    </message>
    <message>
        <source>Q about {axis} is {value}, which makes δs more than 1.5. Give ΣPu/ΣPc, or take the moments from a second-order analysis.</source>
        <translation>Q em torno de {axis} vale {value}, o que leva δs acima de 1,5. Informe ΣPu/ΣPc ou obtenha os momentos de uma análise de 2ª ordem.</translation>
    </message>
    <message>
        <source>Length factor, braced</source>
        <translation>Coeficiente de flambagem, nós fixos</translation>
    </message>
    <message>
        <source>Effective length, braced</source>
        <translation>Comprimento equivalente, nós fixos</translation>
    </message>
    <message>
        <source>Length factor, unbraced</source>
        <translation>Coeficiente de flambagem, nós móveis</translation>
    </message>
    <message>
        <source>Effective length, unbraced</source>
        <translation>Comprimento equivalente, nós móveis</translation>
    </message>
    <message>
        <source>The storey is stable</source>
        <translation>O pavimento é estável</translation>
    </message>
    <message>
        <source>Sway magnifier</source>
        <translation>Fator de amplificação do deslocamento lateral</translation>
    </message>
    <message>
        <source>Largest first-order moment</source>
        <translation>Maior momento de 1ª ordem</translation>
    </message>
    <message>
        <source>Minimum moment of a slender column</source>
        <translation>Momento mínimo de pilar esbelto</translation>
    </message>
    <message>
        <source>M1/M2: an unbraced column, or one under transverse load</source>
        <translation>M1/M2: pilar não contraventado ou com carga transversal</translation>
    </message>
    <message>
        <source>The applied moment is below the minimum</source>
        <translation>O momento aplicado é menor que o mínimo</translation>
    </message>
    <message>
        <source>M1/M2: the minimum moment governs</source>
        <translation>M1/M2: prevalece o momento mínimo</translation>
    </message>
    <message>
        <source>M1/M2, negative in single curvature</source>
        <translation>M1/M2, negativo em curvatura simples</translation>
    </message>
    <message>
        <source>Slenderness limit</source>
        <translation>Esbeltez limite</translation>
    </message>
    <message>
        <source>Sustained share of the axial force</source>
        <translation>Parcela de longa duração da força normal</translation>
    </message>
    <message>
        <source>Effective stiffness</source>
        <translation>Rigidez efetiva</translation>
    </message>
    <message>
        <source>Inertia of the bars</source>
        <translation>Inércia das barras</translation>
    </message>
    <message>
        <source>Inertia under these loads</source>
        <translation>Inércia sob estas cargas</translation>
    </message>
    <message>
        <source>Critical load</source>
        <translation>Carga crítica</translation>
    </message>
    <message>
        <source>The column is stable</source>
        <translation>O pilar é estável</translation>
    </message>
    <message>
        <source>Equivalent uniform moment factor</source>
        <translation>Fator de momento uniforme equivalente</translation>
    </message>
    <message>
        <source>Moment magnifier</source>
        <translation>Amplificação</translation>
    </message>
    <message>
        <source>Local second-order effects must be counted</source>
        <translation>Os efeitos locais de 2ª ordem devem ser considerados</translation>
    </message>
    <message>
        <source>Magnified moment</source>
        <translation>Momento amplificado</translation>
    </message>
    <message>
        <source>Magnified moment that goes with the other axis&apos;s minimum</source>
        <translation>Momento amplificado concomitante com o mínimo do outro eixo</translation>
    </message>
    <message>
        <source>1.4 limit with sway</source>
        <translation>limite de 1,4 com nós móveis</translation>
    </message>
    <message>
        <source>The frame&apos;s first-order moments are not known, so the limit of 1.4 covers the column&apos;s own magnifier alone.</source>
        <translation>Os momentos de 1ª ordem do pórtico não são conhecidos; por isso, o limite de 1,4 abrange só a amplificação do próprio pilar.</translation>
    </message>
    <message>
        <source>{load}: the total moment about {axis} is {ratio} times the first-order one, and the limit is 1.4. Enlarge the section or shorten the column.</source>
        <translation>{load}: o momento total em torno de {axis} é {ratio} vezes o de 1ª ordem, e o limite é 1,4. Aumente a seção ou encurte o pilar.</translation>
    </message>
    <message>
        <source>{load}: the moment about {axis} is just above the minimum. A slightly smaller one would count as uniform, and the column would fail.</source>
        <translation>{load}: o momento em torno de {axis} está pouco acima do mínimo. Um valor ligeiramente menor seria tomado como uniforme, e o pilar não atenderia.</translation>
    </message>
    <message>
        <source>Modulus of concrete</source>
        <translation>Módulo de elasticidade do concreto</translation>
    </message>
    <message>
        <source>Ultimate strain of concrete</source>
        <translation>Deformação última do concreto</translation>
    </message>
    <message>
        <source>Peak stress of concrete</source>
        <translation>Tensão de pico do concreto</translation>
    </message>
    <message>
        <source>Depth of the block over that of the neutral axis</source>
        <translation>Altura do diagrama retangular sobre a profundidade da linha neutra</translation>
    </message>
    <message>
        <source>Strain at the peak stress</source>
        <translation>Deformação na tensão de pico</translation>
    </message>
    <message>
        <source>Yield strain of steel</source>
        <translation>Deformação de escoamento do aço</translation>
    </message>
    <message>
        <source>Strain from which a section is tension-controlled</source>
        <translation>Deformação a partir da qual a seção é controlada pela tração</translation>
    </message>
    <message>
        <source>Strength reduction up to the yield strain, with a spiral</source>
        <translation>Redução da resistência até a deformação de escoamento, com espiral</translation>
    </message>
    <message>
        <source>Strength reduction up to the yield strain, with ties</source>
        <translation>Redução da resistência até a deformação de escoamento, com estribos</translation>
    </message>
    <message>
        <source>Strength reduction when tension-controlled; it is linear in between</source>
        <translation>Redução da resistência na seção controlada pela tração; linear na transição</translation>
    </message>
    <message>
        <source>Nominal axial strength</source>
        <translation>Resistência nominal à força normal</translation>
    </message>
    <message>
        <source>Cap on the design compression</source>
        <translation>Limite da compressão de cálculo</translation>
    </message>
    <message>
        <source>Notional size</source>
        <translation>Espessura fictícia</translation>
    </message>
    <message>
        <source>Effect of humidity and size</source>
        <translation>Efeito da umidade e da espessura</translation>
    </message>
    <message>
        <source>Effect of strength</source>
        <translation>Efeito da resistência</translation>
    </message>
    <message>
        <source>Age in days, adjusted for the cement</source>
        <translation>Idade em dias, corrigida pelo cimento</translation>
    </message>
    <message>
        <source>Effect of the age at loading</source>
        <translation>Efeito da idade no carregamento</translation>
    </message>
    <message>
        <source>Final creep coefficient</source>
        <translation>Coeficiente de fluência final</translation>
    </message>
    <message>
        <source>Slow hardening (class S)</source>
        <translation>Endurecimento lento (classe S)</translation>
    </message>
    <message>
        <source>Normal hardening (class N)</source>
        <translation>Endurecimento normal (classe N)</translation>
    </message>
    <message>
        <source>Rapid hardening (class R)</source>
        <translation>Endurecimento rápido (classe R)</translation>
    </message>
    <message>
        <source>Lap length in tension</source>
        <translation>Comprimento de traspasse à tração</translation>
    </message>
    <message>
        <source>Lap length in compression</source>
        <translation>Comprimento de traspasse à compressão</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Agressividade</translation>
    </message>
    <message>
        <source>The column&apos;s environment, which sets the least cover</source>
        <translation>A classe de agressividade ambiental do pilar, que define o cobrimento mínimo</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Não definida</translation>
    </message>
    <message>
        <source>Steel ratio</source>
        <translation>Taxa de armadura</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>cobrimento</translation>
    </message>
    <message>
        <source>No cover is given.</source>
        <translation>O cobrimento não foi informado.</translation>
    </message>
    <message>
        <source>exposure</source>
        <translation>agressividade</translation>
    </message>
    <message>
        <source>No exposure class is chosen, so the cover is held to the mildest one.</source>
        <translation>A classe de agressividade não foi definida; o cobrimento é verificado para a mais branda.</translation>
    </message>
    <message>
        <source>ties</source>
        <translation>estribos</translation>
    </message>
    <message>
        <source>No ties are given.</source>
        <translation>Os estribos não foram informados.</translation>
    </message>
    <message>
        <source>Spacing of the ties at the column&apos;s ends and along laps</source>
        <translation>Espaçamento dos estribos nas extremidades do pilar e nos traspasses</translation>
    </message>
    <message>
        <source>Close the ties to {spacing} over {length} next to each beam or slab, and along laps.</source>
        <translation>Reduza o espaçamento dos estribos para {spacing} em {length} junto a cada viga ou laje, e ao longo dos traspasses.</translation>
    </message>
    <message>
        <source>Farthest that a free bar may be from a held one</source>
        <translation>Distância máxima de uma barra livre a uma barra travada</translation>
    </message>
    <message>
        <source>ties of inner bars</source>
        <translation>estribos das barras internas</translation>
    </message>
    <message>
        <source>Bars away from the faces need ties of their own, which are not laid out.</source>
        <translation>As barras afastadas das faces precisam de estribos próprios, que não são detalhados.</translation>
    </message>
    <message>
        <source>Some combination puts an edge in tension</source>
        <translation>Alguma combinação traciona uma borda</translation>
    </message>
    <message>
        <source>laps</source>
        <translation>emendas</translation>
    </message>
    <message>
        <source>The bars&apos; splices are not given.</source>
        <translation>As emendas das barras não foram informadas.</translation>
    </message>
    <message>
        <source>If all the bars lap at one level, the steel there passes the maximum of {limit}. Stagger the laps or use couplers.</source>
        <translation>Se todas as barras forem emendadas na mesma seção, a armadura ali supera o máximo de {limit}. Defase os traspasses ou use luvas.</translation>
    </message>
    <message>
        <source>Lap the thickest bars over at least {limit}.</source>
        <translation>Dê às barras mais grossas um traspasse de pelo menos {limit}.</translation>
    </message>
    <message>
        <source>Bars lapped side by side would leave less than {limit} clear. Crank them inwards.</source>
        <translation>Barras traspassadas lado a lado deixariam menos de {limit} livres. Engarrafe-as para dentro.</translation>
    </message>
    <message>
        <source>Least longitudinal steel</source>
        <translation>Armadura longitudinal mínima</translation>
    </message>
    <message>
        <source>The bars have {value} of steel, below the minimum of {limit}.</source>
        <translation>As barras somam {value} de aço, abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Most longitudinal steel</source>
        <translation>Armadura longitudinal máxima</translation>
    </message>
    <message>
        <source>The bars have {value} of steel, above the maximum of {limit}.</source>
        <translation>As barras somam {value} de aço, acima do máximo de {limit}.</translation>
    </message>
    <message>
        <source>Most steel at laps</source>
        <translation>Armadura máxima nos traspasses</translation>
    </message>
    <message>
        <source>The laps have {value} of steel, above the maximum of {limit}. Stagger them or use couplers.</source>
        <translation>Os traspasses somam {value} de aço, acima do máximo de {limit}. Defase-os ou use luvas.</translation>
    </message>
    <message>
        <source>Thinnest bar</source>
        <translation>Barra mais fina</translation>
    </message>
    <message>
        <source>A bar of {value} is thinner than the minimum of {limit}.</source>
        <translation>Uma barra de {value} tem diâmetro abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Thickest bar</source>
        <translation>Barra mais grossa</translation>
    </message>
    <message>
        <source>A bar of {value} is thicker than the maximum of {limit}.</source>
        <translation>Uma barra de {value} tem diâmetro acima do máximo de {limit}.</translation>
    </message>
    <message>
        <source>Number of bars</source>
        <translation>Número de barras</translation>
    </message>
    <message>
        <source>The number of bars is {value}; the section needs at least {limit}.</source>
        <translation>O número de barras é {value}; a seção exige pelo menos {limit}.</translation>
    </message>
    <message>
        <source>Corners with no bar</source>
        <translation>Cantos sem barra</translation>
    </message>
    <message>
        <source>Every corner needs a bar. Corners with none: {value}.</source>
        <translation>Todo canto precisa de uma barra. Cantos sem barra: {value}.</translation>
    </message>
    <message>
        <source>Clear space between bars</source>
        <translation>Espaçamento livre entre barras</translation>
    </message>
    <message>
        <source>Two bars are {value} apart, closer than the least clear spacing of {limit}.</source>
        <translation>Duas barras distam {value}, menos que o espaçamento livre mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Spacing of the bars&apos; axes</source>
        <translation>Espaçamento entre eixos das barras</translation>
    </message>
    <message>
        <source>Two neighbouring bars are {value} apart, more than the largest spacing of {limit}.</source>
        <translation>Duas barras vizinhas distam {value}, mais que o espaçamento máximo de {limit}.</translation>
    </message>
    <message>
        <source>Cover to the ties</source>
        <translation>Cobrimento dos estribos</translation>
    </message>
    <message>
        <source>The cover to the ties is {value}, below the minimum of {limit}.</source>
        <translation>O cobrimento dos estribos é de {value}, abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Cover to the bars</source>
        <translation>Cobrimento das barras</translation>
    </message>
    <message>
        <source>The cover to the bars is {value}, below the minimum of {limit}.</source>
        <translation>O cobrimento das barras é de {value}, abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Diameter of the ties</source>
        <translation>Diâmetro dos estribos</translation>
    </message>
    <message>
        <source>Ties of {value} are thinner than the minimum of {limit}.</source>
        <translation>Estribos de {value} têm diâmetro abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Spacing of the ties</source>
        <translation>Espaçamento dos estribos</translation>
    </message>
    <message>
        <source>The ties are {value} apart, more than the largest spacing of {limit}.</source>
        <translation>Os estribos distam {value}, mais que o espaçamento máximo de {limit}.</translation>
    </message>
    <message>
        <source>Room for concrete between the ties</source>
        <translation>Espaço para o concreto entre os estribos</translation>
    </message>
    <message>
        <source>The ties are {value} apart, closer than the least spacing of {limit}.</source>
        <translation>Os estribos distam {value}, menos que o espaçamento mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Cross-ties in each set</source>
        <translation>Estribos suplementares (grampos) por camada</translation>
    </message>
    <message>
        <source>Some bars are too far from a corner of the ties and may buckle. Cross-ties needed: {limit}.</source>
        <translation>Há barras longe demais de um canto do estribo, que podem flambar. Grampos necessários: {limit}.</translation>
    </message>
    <message>
        <source>Thickest bar that may be lapped</source>
        <translation>Maior diâmetro que admite traspasse</translation>
    </message>
    <message>
        <source>A bar of {value} may not be lapped; the limit is {limit}. Use couplers.</source>
        <translation>Uma barra de {value} não pode ser emendada por traspasse; o limite é {limit}. Use luvas.</translation>
    </message>
    <message>
        <source>Length of the laps</source>
        <translation>Comprimento dos traspasses</translation>
    </message>
    <message>
        <source>The laps are {value} long, shorter than the {limit} needed.</source>
        <translation>Os traspasses têm {value}, menos que os {limit} necessários.</translation>
    </message>
    <message>
        <source>Shear against crushing of the struts</source>
        <translation>Força cortante: compressão diagonal do concreto</translation>
    </message>
    <message>
        <source>{load}, {direction}: a shear of {value} crushes the concrete, which takes {limit} whatever the ties.</source>
        <translation>{load}, {direction}: a força cortante de {value} esmaga o concreto, que resiste a {limit} quaisquer que sejam os estribos.</translation>
    </message>
    <message>
        <source>Shear against the resistance</source>
        <translation>Força cortante: solicitação e resistência</translation>
    </message>
    <message>
        <source>{load}, {direction}: a shear of {value} exceeds the resistance of {limit}. Use closer or thicker ties.</source>
        <translation>{load}, {direction}: a força cortante de {value} supera a resistência de {limit}. Reduza o espaçamento ou aumente o diâmetro dos estribos.</translation>
    </message>
    <message>
        <source>{load}, {direction}: the ties give {value}, below the minimum of {limit} for shear.</source>
        <translation>{load}, {direction}: os estribos fornecem {value}, abaixo do mínimo de {limit} para força cortante.</translation>
    </message>
    <message>
        <source>Spacing of the ties for shear</source>
        <translation>Espaçamento dos estribos para força cortante</translation>
    </message>
    <message>
        <source>{load}, {direction}: the ties are {value} apart, more than the {limit} that the shear allows.</source>
        <translation>{load}, {direction}: os estribos distam {value}, mais que os {limit} que a força cortante permite.</translation>
    </message>
    <message>
        <source>{load}, {direction}: a shear of {value} is more than the {limit} that the concrete takes alone. Give the ties, so that it can be checked.</source>
        <translation>{load}, {direction}: a força cortante de {value} supera os {limit} a que o concreto resiste sozinho. Informe os estribos para que ela seja verificada.</translation>
    </message>
    <message>
        <source>resultant</source>
        <translation>resultante</translation>
    </message>
    <message>
        <source>along y</source>
        <translation>direção y</translation>
    </message>
    <message>
        <source>along x</source>
        <translation>direção x</translation>
    </message>
    <message>
        <source>Shear: number of the combination</source>
        <translation>Força cortante: número da combinação</translation>
    </message>
    <message>
        <source>Largest design shear along the member</source>
        <translation>Maior força cortante de cálculo ao longo do lance</translation>
    </message>
    <message>
        <source>Axial force that acts with it</source>
        <translation>Força normal concomitante</translation>
    </message>
    <message>
        <source>Width of the web</source>
        <translation>Largura da alma</translation>
    </message>
    <message>
        <source>Effective depth</source>
        <translation>Altura útil</translation>
    </message>
    <message>
        <source>Area of the ties&apos; legs per unit length</source>
        <translation>Área dos ramos dos estribos por unidade de comprimento</translation>
    </message>
    <message>
        <source>shear</source>
        <translation>força cortante</translation>
    </message>
    <message>
        <source>The loads give no shear, and the column has no length to find it from.</source>
        <translation>As cargas não informam a força cortante, e o pilar não tem comprimento para calculá-la.</translation>
    </message>
    <message>
        <source>No shear is left to check in this plane</source>
        <translation>Não resta força cortante a verificar neste plano</translation>
    </message>
    <message>
        <source>Each floor needs a level of its own, measured from the base and not from the floor below.</source>
        <translation>Cada pavimento precisa de uma cota própria, medida a partir da base, e não do pavimento inferior.</translation>
    </message>
    <message>
        <source>Give horizontal forces and displacements the same sign, and vertical forces a positive one.</source>
        <translation>Dê o mesmo sinal às forças horizontais e aos deslocamentos, e sinal positivo às forças verticais.</translation>
    </message>
    <message>
        <source>The added moment exceeds the overturning moment, so the building is unstable. Check the units.</source>
        <translation>O acréscimo de momento supera o momento de tombamento; logo, o edifício é instável. Confira as unidades.</translation>
    </message>
    <message>
        <source>Overturning moment</source>
        <translation>Momento de tombamento</translation>
    </message>
    <message>
        <source>Moment added by the drift</source>
        <translation>Acréscimo de momento devido aos deslocamentos</translation>
    </message>
    <message>
        <source>Largest stability index of a storey</source>
        <translation>Maior índice de estabilidade de um pavimento</translation>
    </message>
    <message>
        <source>Global stability coefficient</source>
        <translation>Coeficiente de estabilidade global</translation>
    </message>
    <message>
        <source>Flexibility of the top</source>
        <translation>Flexibilidade do topo</translation>
    </message>
    <message>
        <source>Flexibility of the bottom</source>
        <translation>Flexibilidade da base</translation>
    </message>
    <message>
        <source>Top moment with the storey&apos;s drift</source>
        <translation>Momento no topo com o deslocamento do pavimento</translation>
    </message>
    <message>
        <source>Bottom moment with the storey&apos;s drift</source>
        <translation>Momento na base com o deslocamento do pavimento</translation>
    </message>
    <message>
        <source>γc, concrete</source>
        <translation>γc, concreto</translation>
    </message>
    <message>
        <source>Partial factor on the strength of concrete</source>
        <translation>Coeficiente de ponderação da resistência do concreto</translation>
    </message>
    <message>
        <source>γs, steel</source>
        <translation>γs, aço</translation>
    </message>
    <message>
        <source>Partial factor on the strength of steel</source>
        <translation>Coeficiente de ponderação da resistência do aço</translation>
    </message>
    <message>
        <source>γg, unfavourable</source>
        <translation>γg, desfavorável</translation>
    </message>
    <message>
        <source>Partial factor on permanent loads that do harm</source>
        <translation>Coeficiente de ponderação das ações permanentes desfavoráveis</translation>
    </message>
    <message>
        <source>γg, favourable</source>
        <translation>γg, favorável</translation>
    </message>
    <message>
        <source>Partial factor on permanent loads that help</source>
        <translation>Coeficiente de ponderação das ações permanentes favoráveis</translation>
    </message>
    <message>
        <source>γq, variable</source>
        <translation>γq, variável</translation>
    </message>
    <message>
        <source>Partial factor on live, wind and snow loads</source>
        <translation>Coeficiente de ponderação das ações variáveis: acidentais, vento e neve</translation>
    </message>
    <message>
        <source>Concrete law</source>
        <translation>Diagrama σ–ε</translation>
    </message>
    <message>
        <source>The shape of the concrete&apos;s stress at the ultimate limit state</source>
        <translation>A forma do diagrama de tensões do concreto no estado-limite último</translation>
    </message>
    <message>
        <source>Parabola-rectangle</source>
        <translation>Parábola-retângulo</translation>
    </message>
    <message>
        <source>Rectangular block</source>
        <translation>Retangular</translation>
    </message>
    <message>
        <source>Bars displace concrete</source>
        <translation>Descontar as barras</translation>
    </message>
    <message>
        <source>Deduct the concrete that the bars take the place of</source>
        <translation>Desconta do concreto a área ocupada pelas barras</translation>
    </message>
    <message>
        <source>Factor on the block&apos;s stress</source>
        <translation>Fator da tensão do diagrama retangular</translation>
    </message>
    <message>
        <source>Stress of the block, less 10 % where the compressed zone narrows</source>
        <translation>Tensão do diagrama retangular, reduzida em 10 % onde a zona comprimida se estreita</translation>
    </message>
    <message>
        <source>Exponent of the parabola</source>
        <translation>Expoente da parábola</translation>
    </message>
    <message>
        <source>With no compression there are no imperfections or second-order effects.</source>
        <translation>Sem compressão, não há imperfeições nem efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>Depth in the plane of bending</source>
        <translation>Altura da seção no plano de flexão</translation>
    </message>
    <message>
        <source>Effective length</source>
        <translation>Comprimento equivalente</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Raio de giração</translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation>Esbeltez</translation>
    </message>
    <message>
        <source>Creep always counts: φ_{ef} is the creep coefficient times the sustained share of the load.</source>
        <translation>A fluência é sempre considerada: φ_{ef} é o coeficiente de fluência multiplicado pela parcela de longa duração da carga.</translation>
    </message>
    <message>
        <source>X0, very dry</source>
        <translation>X0, muito seco</translation>
    </message>
    <message>
        <source>XC1, dry or always wet</source>
        <translation>XC1, seco ou sempre molhado</translation>
    </message>
    <message>
        <source>XC2, wet, rarely dry</source>
        <translation>XC2, molhado, raramente seco</translation>
    </message>
    <message>
        <source>XC3, moderately humid</source>
        <translation>XC3, umidade moderada</translation>
    </message>
    <message>
        <source>XC4, wet and dry in turn</source>
        <translation>XC4, molhagem e secagem</translation>
    </message>
    <message>
        <source>XD1, airborne chlorides</source>
        <translation>XD1, cloretos no ar</translation>
    </message>
    <message>
        <source>XD2, wet with chlorides</source>
        <translation>XD2, molhado, com cloretos</translation>
    </message>
    <message>
        <source>XD3, chloride spray</source>
        <translation>XD3, respingos de cloretos</translation>
    </message>
    <message>
        <source>XS1, sea air</source>
        <translation>XS1, maresia</translation>
    </message>
    <message>
        <source>XS2, under the sea</source>
        <translation>XS2, submerso no mar</translation>
    </message>
    <message>
        <source>XS3, tides and spray</source>
        <translation>XS3, marés e respingos</translation>
    </message>
    <message>
        <source>Design tensile strength of concrete</source>
        <translation>Resistência de cálculo do concreto à tração</translation>
    </message>
    <message>
        <source>Bond strength</source>
        <translation>Resistência de aderência</translation>
    </message>
    <message>
        <source>Basic anchorage length</source>
        <translation>Comprimento de ancoragem básico</translation>
    </message>
    <message>
        <source>Factor for the share of bars lapped</source>
        <translation>Coeficiente da proporção de barras emendadas</translation>
    </message>
    <message>
        <source>wall detailing</source>
        <translation>detalhamento de parede</translation>
    </message>
    <message>
        <source>Ratio of the tension steel</source>
        <translation>Taxa de armadura de tração</translation>
    </message>
    <message>
        <source>Resistance with no calculated ties</source>
        <translation>Resistência sem armadura transversal calculada</translation>
    </message>
    <message>
        <source>Design yield strength of the ties</source>
        <translation>Resistência de cálculo ao escoamento dos estribos</translation>
    </message>
    <message>
        <source>Slope of the struts</source>
        <translation>Inclinação das bielas</translation>
    </message>
    <message>
        <source>Strength of the ties</source>
        <translation>Resistência dos estribos</translation>
    </message>
    <message>
        <source>Strength of the struts</source>
        <translation>Resistência das bielas</translation>
    </message>
    <message>
        <source>Mean axial stress</source>
        <translation>Tensão normal média</translation>
    </message>
    <message>
        <source>Strength reduction for concrete cracked in shear</source>
        <translation>Redução da resistência do concreto fissurado por força cortante</translation>
    </message>
    <message>
        <source>Reduction for heavy compression</source>
        <translation>Redução por compressão elevada</translation>
    </message>
    <message>
        <source>pivot C, wholly compressed</source>
        <translation>polo C, seção toda comprimida</translation>
    </message>
    <message>
        <source>pivot B, the far bars yield</source>
        <translation>polo B, as barras mais afastadas escoam</translation>
    </message>
    <message>
        <source>pivot B, the far bars do not yield</source>
        <translation>polo B, as barras mais afastadas não escoam</translation>
    </message>
    <message>
        <source>The frame sways about {axis} and its storey is not given. The column is checked as an unbraced member, so the typed effective length alone accounts for the drift.</source>
        <translation>O pórtico tem nós móveis em torno de {axis}, e o pavimento não foi informado. O pilar é verificado como não contraventado; assim, só o comprimento equivalente digitado leva em conta o deslocamento lateral.</translation>
    </message>
    <message>
        <source>The frame sways about {axis}. Give the storey&apos;s Q or an unbraced effective length, or mark the moments as already second-order.</source>
        <translation>O pórtico tem nós móveis em torno de {axis}. Informe o Q do pavimento ou um comprimento equivalente de nós móveis, ou marque os momentos como já de 2ª ordem.</translation>
    </message>
    <message>
        <source>Design strength of concrete</source>
        <translation>Resistência de cálculo do concreto</translation>
    </message>
    <message>
        <source>Design yield strength of steel</source>
        <translation>Resistência de cálculo ao escoamento do aço</translation>
    </message>
    <message>
        <source>Exponent for biaxial bending</source>
        <translation>Expoente da flexão oblíqua</translation>
    </message>
    <message>
        <source>Axial resistance</source>
        <translation>Força normal resistente</translation>
    </message>
    <message>
        <source>Resistance about x alone, at this axial force</source>
        <translation>Momento resistente só em torno de x, com esta força normal</translation>
    </message>
    <message>
        <source>Resistance about y alone, at this axial force</source>
        <translation>Momento resistente só em torno de y, com esta força normal</translation>
    </message>
    <message>
        <source>Simplified biaxial criterion, for information; the true surface decides</source>
        <translation>Critério simplificado de flexão oblíqua, informativo; quem decide é a superfície real</translation>
    </message>
    <message>
        <source>Eccentricity of the imperfection</source>
        <translation>Excentricidade da imperfeição</translation>
    </message>
    <message>
        <source>Moment of the imperfection</source>
        <translation>Momento da imperfeição</translation>
    </message>
    <message>
        <source>Larger first-order moment, with the imperfection</source>
        <translation>Maior momento de 1ª ordem, com a imperfeição</translation>
    </message>
    <message>
        <source>Smaller end moment, with the imperfection</source>
        <translation>Menor momento de extremidade, com a imperfeição</translation>
    </message>
    <message>
        <source>Minimum moment</source>
        <translation>Momento mínimo</translation>
    </message>
    <message>
        <source>Moment ratio: an unbraced member, or one under transverse load</source>
        <translation>Razão de momentos: pilar não contraventado ou com carga transversal</translation>
    </message>
    <message>
        <source>The moments come mainly from the imperfection</source>
        <translation>Os momentos vêm principalmente da imperfeição</translation>
    </message>
    <message>
        <source>Moment ratio: the imperfection governs</source>
        <translation>Razão de momentos: prevalece a imperfeição</translation>
    </message>
    <message>
        <source>Moment ratio, positive in single curvature</source>
        <translation>Razão de momentos, positiva em curvatura simples</translation>
    </message>
    <message>
        <source>Relative axial force</source>
        <translation>Força normal adimensional</translation>
    </message>
    <message>
        <source>Mechanical steel ratio</source>
        <translation>Taxa mecânica de armadura</translation>
    </message>
    <message>
        <source>Quasi-permanent share of the load</source>
        <translation>Parcela quase permanente da carga</translation>
    </message>
    <message>
        <source>Effective creep ratio</source>
        <translation>Coeficiente de fluência efetivo</translation>
    </message>
    <message>
        <source>Reduction for length</source>
        <translation>Redução devida ao comprimento</translation>
    </message>
    <message>
        <source>Angle of the imperfection</source>
        <translation>Ângulo da imperfeição</translation>
    </message>
    <message>
        <source>Factor for creep</source>
        <translation>Fator da fluência</translation>
    </message>
    <message>
        <source>Factor for the steel</source>
        <translation>Fator da armadura</translation>
    </message>
    <message>
        <source>Factor for the moments&apos; shape</source>
        <translation>Fator da forma do diagrama de momentos</translation>
    </message>
    <message>
        <source>Creep factor on the concrete&apos;s strains</source>
        <translation>Fator de fluência sobre as deformações do concreto</translation>
    </message>
    <message>
        <source>Design modulus of concrete</source>
        <translation>Módulo de elasticidade de cálculo do concreto</translation>
    </message>
    <message>
        <source>Strain at the peak stress, for deformations</source>
        <translation>Deformação na tensão de pico, para a deformabilidade</translation>
    </message>
    <message>
        <source>Ultimate strain, for deformations</source>
        <translation>Deformação última, para a deformabilidade</translation>
    </message>
    <message>
        <source>Shape factor of the concrete&apos;s law</source>
        <translation>Fator de forma do diagrama do concreto</translation>
    </message>
    <message>
        <source>Equivalent first-order moment</source>
        <translation>Momento de 1ª ordem equivalente</translation>
    </message>
    <message>
        <source>Total moment with the imperfection</source>
        <translation>Momento total com a imperfeição</translation>
    </message>
    <message>
        <source>Equivalent moment without the imperfection</source>
        <translation>Momento equivalente sem a imperfeição</translation>
    </message>
    <message>
        <source>Total moment that goes with the other axis&apos;s imperfection</source>
        <translation>Momento total concomitante com a imperfeição do outro eixo</translation>
    </message>
    <message>
        <source>This method needs symmetric steel. Use the general method, or make opposite faces alike.</source>
        <translation>Este método exige armadura simétrica. Use o método geral ou iguale as faces opostas.</translation>
    </message>
    <message>
        <source>The first-order moment about {axis} is nearly uniform, so c = 8 is safer than the {divisor} in use.</source>
        <translation>O momento de 1ª ordem em torno de {axis} é quase uniforme; por isso, c = 8 é mais seguro que o {divisor} em uso.</translation>
    </message>
    <message>
        <source>Correction for the axial force</source>
        <translation>Correção devida à força normal</translation>
    </message>
    <message>
        <source>Weight of creep</source>
        <translation>Peso da fluência</translation>
    </message>
    <message>
        <source>Correction for creep</source>
        <translation>Correção devida à fluência</translation>
    </message>
    <message>
        <source>Nominal curvature</source>
        <translation>Curvatura nominal</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Flecha</translation>
    </message>
    <message>
        <source>Second-order moment</source>
        <translation>Momento de 2ª ordem</translation>
    </message>
    <message>
        <source>Factor for the concrete&apos;s class</source>
        <translation>Fator da classe do concreto</translation>
    </message>
    <message>
        <source>Factor for axial force and slenderness</source>
        <translation>Fator da força normal e da esbeltez</translation>
    </message>
    <message>
        <source>Factor for cracking and creep</source>
        <translation>Fator da fissuração e da fluência</translation>
    </message>
    <message>
        <source>Nominal stiffness</source>
        <translation>Rigidez nominal</translation>
    </message>
    <message>
        <source>αcc</source>
        <translation>αcc</translation>
    </message>
    <message>
        <source>Factor for long-term effects on the strength of concrete, 3.1.6</source>
        <translation>Coeficiente dos efeitos de longa duração na resistência do concreto, 3.1.6</translation>
    </message>
    <message>
        <source>γcE</source>
        <translation>γcE</translation>
    </message>
    <message>
        <source>1/θ0</source>
        <translation>1/θ0</translation>
    </message>
    <message>
        <source>Inverse of the basic angle of the imperfection, 5.2</source>
        <translation>Inverso do ângulo básico da imperfeição, 5.2</translation>
    </message>
    <message>
        <source>Constant of λlim</source>
        <translation>Constante de λlim</translation>
    </message>
    <message>
        <source>The number that multiplies A·B·C/√n in the slenderness limit, 5.8.3.1</source>
        <translation>O número que multiplica A·B·C/√n na esbeltez limite, 5.8.3.1</translation>
    </message>
    <message>
        <source>c, for curvature</source>
        <translation>c, da curvatura</translation>
    </message>
    <message>
        <source>Divisor of the deflection in 5.8.8.2: 10 for a sine, 8 for a uniform curvature</source>
        <translation>Divisor da flecha em 5.8.8.2: 10 para senoide, 8 para curvatura uniforme</translation>
    </message>
    <message>
        <source>ψ0, live</source>
        <translation>ψ0, acidental</translation>
    </message>
    <message>
        <source>Combination factor of live loads other than storage and roofs</source>
        <translation>Fator de combinação das cargas acidentais, exceto depósitos e coberturas</translation>
    </message>
    <message>
        <source>ψ0, wind</source>
        <translation>ψ0, vento</translation>
    </message>
    <message>
        <source>Combination factor of wind</source>
        <translation>Fator de combinação do vento</translation>
    </message>
    <message>
        <source>ψ0, snow</source>
        <translation>ψ0, neve</translation>
    </message>
    <message>
        <source>Combination factor of snow: 0.7 above 1000 m and in the Nordic countries</source>
        <translation>Fator de combinação da neve: 0,7 acima de 1000 m e nos países nórdicos</translation>
    </message>
    <message>
        <source>ψ2, snow</source>
        <translation>ψ2, neve</translation>
    </message>
    <message>
        <source>Quasi-permanent factor of snow: 0.2 above 1000 m and in the Nordic countries</source>
        <translation>Fator quase permanente da neve: 0,2 acima de 1000 m e nos países nórdicos</translation>
    </message>
    <message>
        <source>CRd,c · γc</source>
        <translation>CRd,c · γc</translation>
    </message>
    <message>
        <source>Constant of the shear strength without ties, 6.2.2</source>
        <translation>Constante da resistência à força cortante sem estribos, 6.2.2</translation>
    </message>
    <message>
        <source>Largest cot θ</source>
        <translation>cot θ máxima</translation>
    </message>
    <message>
        <source>Δcdev</source>
        <translation>Δcdev</translation>
    </message>
    <message>
        <source>Least steel ratio</source>
        <translation>Taxa mínima</translation>
    </message>
    <message>
        <source>Largest steel ratio</source>
        <translation>Taxa máxima</translation>
    </message>
    <message>
        <source>Most longitudinal steel over the section&apos;s area, away from laps, 9.5.2</source>
        <translation>Armadura longitudinal máxima sobre a área da seção, fora dos traspasses, 9.5.2</translation>
    </message>
    <message>
        <source>Tie spacing / Ø</source>
        <translation>Espaç. estribos / Ø</translation>
    </message>
    <message>
        <source>Largest tie spacing</source>
        <translation>Espaç. máx. estribos</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Falha</translation>
    </message>
    <message>
        <source>Out of scope</source>
        <translation>Fora do escopo</translation>
    </message>
    <message>
        <source>Held by beams</source>
        <translation>Ligado a vigas</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Engastado</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Articulado</translation>
    </message>
    <message>
        <source>Analysis under a uniform minimum moment: height of the largest moment, over the length</source>
        <translation>Análise com momento mínimo uniforme: altura do maior momento, sobre o comprimento</translation>
    </message>
    <message>
        <source>Analysis with a positive bow: height of the largest moment, over the length</source>
        <translation>Análise com falta de retilineidade positiva: altura do maior momento, sobre o comprimento</translation>
    </message>
    <message>
        <source>Analysis with a negative bow: height of the largest moment, over the length</source>
        <translation>Análise com falta de retilineidade negativa: altura do maior momento, sobre o comprimento</translation>
    </message>
    <message>
        <source>Deflection there, in stable equilibrium</source>
        <translation>Flecha nesse ponto, em equilíbrio estável</translation>
    </message>
    <message>
        <source>Total moment there</source>
        <translation>Momento total nesse ponto</translation>
    </message>
    <message>
        <source>Share of the load up to which a stable equilibrium was found</source>
        <translation>Fração da carga até a qual se encontrou equilíbrio estável</translation>
    </message>
    <message>
        <source>top</source>
        <translation>topo</translation>
    </message>
    <message>
        <source>span</source>
        <translation>seção intermediária</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>base</translation>
    </message>
    <message>
        <source>Term −B/2A of the quadratic for the approximate stiffness κ</source>
        <translation>Termo −B/2A da equação do 2º grau da rigidez κ aproximada</translation>
    </message>
    <message>
        <source>Approximate curvature</source>
        <translation>Curvatura aproximada</translation>
    </message>
    <message>
        <source>The section has no bending strength under this axial force.</source>
        <translation>A seção não tem resistência à flexão sob esta força normal.</translation>
    </message>
    <message>
        <source>Bending strength under the design axial force</source>
        <translation>Momento resistente sob a força normal de cálculo</translation>
    </message>
    <message>
        <source>Curvature under that moment and force, each divided by 1.1</source>
        <translation>Curvatura sob esse momento e essa força, ambos divididos por 1,1</translation>
    </message>
    <message>
        <source>Secant stiffness</source>
        <translation>Rigidez secante</translation>
    </message>
    <message>
        <source>Relative secant stiffness</source>
        <translation>Rigidez secante adimensional</translation>
    </message>
    <message>
        <source>Critical load of the standard column</source>
        <translation>Carga crítica do pilar-padrão</translation>
    </message>
    <message>
        <source>The column does not buckle</source>
        <translation>O pilar não flamba</translation>
    </message>
    <message>
        <source>Initial modulus of concrete</source>
        <translation>Módulo de elasticidade inicial do concreto</translation>
    </message>
    <message>
        <source>Euler load</source>
        <translation>Carga de Euler</translation>
    </message>
    <message>
        <source>Quasi-permanent axial force</source>
        <translation>Força normal quase permanente</translation>
    </message>
    <message>
        <source>The column does not buckle under its lasting load</source>
        <translation>O pilar não flamba sob a carga de longa duração</translation>
    </message>
    <message>
        <source>Creep eccentricity</source>
        <translation>Excentricidade de fluência</translation>
    </message>
    <message>
        <source>Total moment from the applied moments</source>
        <translation>Momento total devido aos momentos aplicados</translation>
    </message>
    <message>
        <source>Total moment from the imperfection alone</source>
        <translation>Momento total devido só à imperfeição</translation>
    </message>
    <message>
        <source>Total moment from the minimum moment</source>
        <translation>Momento total devido ao momento mínimo</translation>
    </message>
    <message>
        <source>First-order moment with the imperfection</source>
        <translation>Momento de 1ª ordem com a imperfeição</translation>
    </message>
    <message>
        <source>The minimum moment must be amplified</source>
        <translation>O momento mínimo deve ser amplificado</translation>
    </message>
    <message>
        <source>Larger end moment with the lean</source>
        <translation>Maior momento de extremidade com o desaprumo</translation>
    </message>
    <message>
        <source>Largest design moment along the member</source>
        <translation>Maior momento de cálculo ao longo do lance</translation>
    </message>
    <message>
        <source>γ_n and γ_{n1} multiply the force and the moments. λ_1 and α_b come from the applied moments. The imperfection&apos;s angle follows the real length, and its eccentricity the effective length.</source>
        <translation>γ_n e γ_{n1} multiplicam a força e os momentos. λ_1 e α_b vêm dos momentos aplicados. O ângulo da imperfeição depende do comprimento real, e sua excentricidade, do comprimento equivalente.</translation>
    </message>
    <message>
        <source>Deformations use the concrete&apos;s curve with its peak at 1.10 f_{cd}, under the loads divided by 1.1. Creep counts where λ &gt; 90.</source>
        <translation>A deformabilidade usa o diagrama do concreto com pico de 1,10 f_{cd}, sob as cargas divididas por 1,1. A fluência é considerada onde λ &gt; 90.</translation>
    </message>
    <message>
        <source>The bow goes with the applied moments. Each semi-axis of the ellipse of minimum moments comes from a uniform M_{1d,min} with no bow.</source>
        <translation>A falta de retilineidade acompanha os momentos aplicados. Cada semieixo da elipse de momentos mínimos vem de um M_{1d,min} uniforme, sem falta de retilineidade.</translation>
    </message>
    <message>
        <source>Peak stress for deformations, with the loads divided by 1.1</source>
        <translation>Tensão de pico para a deformabilidade, com as cargas divididas por 1,1</translation>
    </message>
    <message>
        <source>Least side</source>
        <translation>Menor dimensão</translation>
    </message>
    <message>
        <source>The least side, {value}, is below the minimum of {limit}.</source>
        <translation>A menor dimensão, {value}, está abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Area of the section</source>
        <translation>Área da seção</translation>
    </message>
    <message>
        <source>The section&apos;s area, {value}, is below the minimum of {limit}.</source>
        <translation>A área da seção, {value}, está abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Concrete for the exposure class</source>
        <translation>Concreto para a classe de agressividade</translation>
    </message>
    <message>
        <source>Concrete of {value} is weaker than the {limit} that the exposure class needs.</source>
        <translation>O concreto de {value} está abaixo dos {limit} que a classe de agressividade exige.</translation>
    </message>
    <message>
        <source>Horizontal steel of a wall-column</source>
        <translation>Armadura transversal de pilar-parede</translation>
    </message>
    <message>
        <source>The wall-column&apos;s horizontal steel, {value}, is below the minimum of {limit}.</source>
        <translation>A armadura transversal do pilar-parede, {value}, está abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Least horizontal steel, both faces together</source>
        <translation>Armadura transversal mínima, somadas as duas faces</translation>
    </message>
    <message>
        <source>This wall-column needs {steel} of horizontal steel, both faces together.</source>
        <translation>Este pilar-parede precisa de {steel} de armadura transversal, somadas as duas faces.</translation>
    </message>
    <message>
        <source>Above C50 the code advises half the largest spacing of the ties, and hooks of 135°.</source>
        <translation>Acima de C50, a norma recomenda metade do espaçamento máximo dos estribos e ganchos a 135°.</translation>
    </message>
    <message>
        <source>Mean tensile strength of concrete</source>
        <translation>Resistência média do concreto à tração</translation>
    </message>
    <message>
        <source>Concrete&apos;s share in bending</source>
        <translation>Parcela do concreto na flexão simples</translation>
    </message>
    <message>
        <source>Concrete&apos;s share: the whole section may be in tension</source>
        <translation>Parcela do concreto: a seção pode estar toda tracionada</translation>
    </message>
    <message>
        <source>Moment that cancels the unfactored compression at the edge</source>
        <translation>Momento que anula a compressão não majorada na borda</translation>
    </message>
    <message>
        <source>Moment factor: there is transverse load</source>
        <translation>Coeficiente de momentos: há carga transversal</translation>
    </message>
    <message>
        <source>Moment factor: the minimum moment governs</source>
        <translation>Coeficiente de momentos: prevalece o momento mínimo</translation>
    </message>
    <message>
        <source>Moment factor of a column held at both ends</source>
        <translation>Coeficiente de momentos de pilar biapoiado</translation>
    </message>
    <message>
        <source>Moment factor of a cantilever</source>
        <translation>Coeficiente de momentos de pilar em balanço</translation>
    </message>
    <message>
        <source>Lean of a lone cantilever</source>
        <translation>Desaprumo de pilar isolado em balanço</translation>
    </message>
    <message>
        <source>The column is thin enough for an extra factor</source>
        <translation>A menor dimensão do pilar exige coeficiente adicional</translation>
    </message>
    <message>
        <source>Extra factor on the force and moments of a thin column</source>
        <translation>Coeficiente adicional dos esforços de pilar de pequena dimensão</translation>
    </message>
    <message>
        <source>Extra factor on the force and moments of a very slender column</source>
        <translation>Coeficiente adicional dos esforços de pilar muito esbelto</translation>
    </message>
    <message>
        <source>Design axial force</source>
        <translation>Força normal de cálculo</translation>
    </message>
    <message>
        <source>First-order eccentricity</source>
        <translation>Excentricidade de 1ª ordem</translation>
    </message>
    <message>
        <source>Minimum first-order moment</source>
        <translation>Momento mínimo de 1ª ordem</translation>
    </message>
    <message>
        <source>Length between the supports&apos; axes</source>
        <translation>Distância entre os eixos dos apoios</translation>
    </message>
    <message>
        <source>The frame sways about {axis}. Give its γz, or mark the moments as already second-order.</source>
        <translation>O pórtico tem nós móveis em torno de {axis}. Informe seu γz ou marque os momentos como já de 2ª ordem.</translation>
    </message>
    <message>
        <source>Factor on characteristic wind and sway moments, held in the combinations</source>
        <translation>Majoração dos momentos característicos de vento e de deslocamento lateral, incluída nas combinações</translation>
    </message>
    <message>
        <source>γz about {axis} is {value}, above 1.3. Take the moments from a second-order analysis of the frame, and mark them so.</source>
        <translation>γz em torno de {axis} vale {value}, acima de 1,3. Obtenha os momentos de uma análise de 2ª ordem do pórtico e marque-os como tais.</translation>
    </message>
    <message>
        <source>γz about {axis} is {value}, but 0.95·γz is not applied to design loads. Enter characteristic loads, or mark the moments as already second-order.</source>
        <translation>γz em torno de {axis} vale {value}, mas 0,95·γz não é aplicado a cargas de cálculo. Informe cargas características ou marque os momentos como já de 2ª ordem.</translation>
    </message>
    <message>
        <source>Creep must be counted</source>
        <translation>A fluência deve ser considerada</translation>
    </message>
    <message>
        <source>Brittleness factor</source>
        <translation>Coeficiente de fragilidade</translation>
    </message>
    <message>
        <source>Limit of the steel&apos;s tensile strain</source>
        <translation>Alongamento limite do aço</translation>
    </message>
    <message>
        <source>line b, uniform compression</source>
        <translation>reta b, compressão uniforme</translation>
    </message>
    <message>
        <source>line a, uniform tension</source>
        <translation>reta a, tração uniforme</translation>
    </message>
    <message>
        <source>domain 1</source>
        <translation>domínio 1</translation>
    </message>
    <message>
        <source>domain 5</source>
        <translation>domínio 5</translation>
    </message>
    <message>
        <source>domain 2</source>
        <translation>domínio 2</translation>
    </message>
    <message>
        <source>domain 3</source>
        <translation>domínio 3</translation>
    </message>
    <message>
        <source>domain 4</source>
        <translation>domínio 4</translation>
    </message>
    <message>
        <source>domain 4a</source>
        <translation>domínio 4a</translation>
    </message>
    <message>
        <source>Imperfections</source>
        <translation>Imperfeições</translation>
    </message>
    <message>
        <source>Check the envelope of minimum moments apart from the applied moments, or add the accidental eccentricity to them, which is more conservative</source>
        <translation>Verifica a envoltória de momentos mínimos à parte dos momentos aplicados, ou soma a eles a excentricidade acidental, o que é mais conservador</translation>
    </message>
    <message>
        <source>Minimum envelope</source>
        <translation>Envoltória mínima</translation>
    </message>
    <message>
        <source>Added eccentricity</source>
        <translation>Excentricidade somada</translation>
    </message>
    <message>
        <source>The slenderness {slenderness} is above 200, the most that the code allows. Enlarge the section or brace the column.</source>
        <translation>A esbeltez {slenderness} supera 200, o máximo que a norma admite. Aumente a seção ou trave o pilar.</translation>
    </message>
    <message>
        <source>The slenderness {slenderness} is above {limit}, where this method stops. Use the general method.</source>
        <translation>A esbeltez {slenderness} supera {limit}, o limite deste método. Use o método geral.</translation>
    </message>
    <message>
        <source>The stiffness method applies to rectangles alone. Use the curvature or the general method.</source>
        <translation>O pilar-padrão com rigidez κ aproximada só se aplica a seções retangulares. Use a curvatura aproximada ou o método geral.</translation>
    </message>
    <message>
        <source>This wall-column has a leaf with a slenderness of {slenderness}, so it has localised second-order effects. The strips that cover them need a rectangle, with a slenderness of at most 90 across it and 35 along it.</source>
        <translation>Este pilar-parede tem uma lâmina com esbeltez de {slenderness} e, portanto, efeitos localizados de 2ª ordem. O processo das faixas, que os considera, exige seção retangular, com esbeltez de no máximo 90 na direção da espessura e 35 na outra.</translation>
    </message>
    <message>
        <source>&quot;{code}&quot; is not a code that Prumo knows. Use one of: {known}.</source>
        <translation>&quot;{code}&quot; não é uma norma que o Prumo conheça. Use uma destas: {known}.</translation>
    </message>
    <message>
        <source>the value must be one of: {known}.</source>
        <translation>o valor deve ser um destes: {known}.</translation>
    </message>
    <message>
        <source>the value must be true or false.</source>
        <translation>o valor deve ser true ou false.</translation>
    </message>
    <message>
        <source>the value must be a number.</source>
        <translation>o valor deve ser um número.</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>Tie</source>
        <translation>Estribo</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Espiral</translation>
    </message>
    <message>
        <source>Cross-tie</source>
        <translation>Grampo</translation>
    </message>
    <message>
        <source>{load}: the general method, which is more exact, fails this column with a utilisation of {utilisation}.</source>
        <translation>{load}: pelo método geral, que é mais exato, este pilar não atende, com utilização de {utilisation}.</translation>
    </message>
    <message>
        <source>{load}: the general method did not converge, so it does not confirm this result.</source>
        <translation>{load}: o método geral não convergiu e, portanto, não confirma este resultado.</translation>
    </message>
    <message>
        <source>Strip of the wall-column, checked as a column</source>
        <translation>Faixa do pilar-parede, verificada como pilar isolado</translation>
    </message>
    <message>
        <source>Its share of the force and of the moment along the wall</source>
        <translation>Sua parcela da força normal e do momento no plano da parede</translation>
    </message>
    <message>
        <source>Its total moment across the wall</source>
        <translation>Seu momento total na direção da espessura</translation>
    </message>
    <message>
        <source>The strip carries its forces</source>
        <translation>A faixa resiste aos seus esforços</translation>
    </message>
    <message>
        <source>The strip has no stable equilibrium.</source>
        <translation>A faixa não tem equilíbrio estável.</translation>
    </message>
    <message>
        <source>This comparison is partial: loads that are already factored are shared, so the codes&apos; own load factors do not act on them. Enter characteristic loads for a full one.</source>
        <translation>Esta comparação é parcial: as cargas já ponderadas são as mesmas para todas as normas, cujos coeficientes de ponderação não atuam sobre elas. Informe cargas características para uma comparação completa.</translation>
    </message>
    <message>
        <source>Options set for {code} apply to it alone; the other codes take their own defaults.</source>
        <translation>As opções definidas para {code} valem só para essa norma; as demais usam seus próprios padrões.</translation>
    </message>
    <message>
        <source>Different loads govern, so the forces and moments compared are of different loads.</source>
        <translation>As combinações críticas são diferentes; por isso, os esforços comparados são de combinações diferentes.</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilização</translation>
    </message>
    <message>
        <source>Section utilisation</source>
        <translation>Utilização da seção</translation>
    </message>
    <message>
        <source>First-order moment</source>
        <translation>Momento de 1ª ordem</translation>
    </message>
    <message>
        <source>Imperfection or minimum</source>
        <translation>Imperfeição ou mínimo</translation>
    </message>
    <message>
        <source>Total moment</source>
        <translation>Momento total</translation>
    </message>
    <message>
        <source>Required steel</source>
        <translation>Armadura necessária</translation>
    </message>
    <message>
        <source>Minimum steel</source>
        <translation>Armadura mínima</translation>
    </message>
    <message>
        <source>The section has {share} of the strength: concrete at {concrete} and steel at {steel}, against {otherConcrete} and {otherSteel}.</source>
        <translation>A seção tem {share} da resistência: concreto com {concrete} e aço com {steel}, contra {otherConcrete} e {otherSteel}.</translation>
    </message>
    <message>
        <source>The section has {share} of the strength: concrete at {concrete}, steel at {steel} and φ = {phi}, against {otherConcrete}, {otherSteel} and {otherPhi}.</source>
        <translation>A seção tem {share} da resistência: concreto com {concrete}, aço com {steel} e φ = {phi}, contra {otherConcrete}, {otherSteel} e {otherPhi}.</translation>
    </message>
    <message>
        <source>{reference} gives no section utilisation to compare with.</source>
        <translation>{reference} não fornece utilização da seção para comparar.</translation>
    </message>
    <message>
        <source>It gives no section utilisation, so there is nothing to break down.</source>
        <translation>Não fornece utilização da seção; logo, não há o que decompor.</translation>
    </message>
    <message>
        <source>Section utilisation {ratio}, against {otherRatio} by {reference}.</source>
        <translation>Utilização da seção de {ratio}, contra {otherRatio} por {reference}.</translation>
    </message>
    <message>
        <source>The section alone is checked: no imperfections, minimum moments or second-order effects.</source>
        <translation>Só a seção é verificada: sem imperfeições, momentos mínimos ou efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>{load}, strip {strip}</source>
        <translation>{load}, faixa {strip}</translation>
    </message>
    <message>
        <source>{load}, not converged</source>
        <translation>{load}, não convergiu</translation>
    </message>
    <message>
        <source>{load}, instability</source>
        <translation>{load}, instabilidade</translation>
    </message>
    <message>
        <source>{load}, crushing</source>
        <translation>{load}, esmagamento</translation>
    </message>
    <message>
        <source>minimum moments</source>
        <translation>momentos mínimos</translation>
    </message>
    <message>
        <source>{load}, {station}, about {axis}</source>
        <translation>{load}, {station}, em torno de {axis}</translation>
    </message>
    <message>
        <source>{load}, about {axis}: the top drifts {drift}, and the footing takes N = {n}, M = {moment} and V = {shear}.</source>
        <translation>{load}, em torno de {axis}: o topo se desloca {drift}, e a fundação recebe N = {n}, M = {moment} e V = {shear}.</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>ATENDE</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NÃO ATENDE</translation>
    </message>
    <message>
        <source>OUT OF SCOPE</source>
        <translation>FORA DO ESCOPO</translation>
    </message>
    <message>
        <source>The effective length about {axis}, {le}, is less than twice the cantilever&apos;s length.</source>
        <translation>O comprimento equivalente em torno de {axis}, {le}, é menor que o dobro do comprimento do pilar em balanço.</translation>
    </message>
    <message>
        <source>The moments come from a second-order analysis of the sway frame.</source>
        <translation>Os momentos vêm de uma análise de 2ª ordem do pórtico de nós móveis.</translation>
    </message>
    <message>
        <source>The concrete&apos;s strength, {value}, is outside the code&apos;s range of {low} to {high}.</source>
        <translation>A resistência do concreto, {value}, está fora da faixa da norma, de {low} a {high}.</translation>
    </message>
    <message>
        <source>The steel&apos;s strength, {value}, is outside the code&apos;s range of {low} to {high}.</source>
        <translation>A resistência do aço, {value}, está fora da faixa da norma, de {low} a {high}.</translation>
    </message>
    <message>
        <source>{code} has no method &quot;{method}&quot;. The numbers are those of the section alone.</source>
        <translation>{code} não tem o método &quot;{method}&quot;. Os números são apenas os da seção.</translation>
    </message>
    <message>
        <source>The column has no loads, so there is nothing to verify.</source>
        <translation>O pilar não tem cargas; logo, não há o que verificar.</translation>
    </message>
    <message>
        <source>Loads such as {load} are Max or Min rows of an envelope: their forces need not act together. Keep the combinations of extremes beside them.</source>
        <translation>Cargas como {load} são linhas Max ou Min de uma envoltória: seus esforços podem não ser concomitantes. Mantenha junto a elas as combinações dos extremos.</translation>
    </message>
    <message>
        <source>The section has no bars.</source>
        <translation>A seção não tem barras.</translation>
    </message>
    <message>
        <source>slenderness</source>
        <translation>esbeltez</translation>
    </message>
    <message>
        <source>This wall-column is also checked as {count} strips, each a column of its own.</source>
        <translation>Este pilar-parede também é verificado em {count} faixas, cada uma como pilar isolado.</translation>
    </message>
    <message>
        <source>Slenderness and design moments are about the principal axes, turned {angle} anticlockwise from x and y, with the larger effective length for both.</source>
        <translation>A esbeltez e os momentos de cálculo referem-se aos eixos principais, girados de {angle} no sentido anti-horário a partir de x e y, com o maior comprimento equivalente em ambos.</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>incêndio</translation>
    </message>
    <message>
        <source>seismic detailing</source>
        <translation>detalhamento sísmico</translation>
    </message>
    <message>
        <source>{load}: the analysis did not converge, so the column cannot be passed.</source>
        <translation>{load}: a análise não convergiu; por isso, o pilar não pode ser aprovado.</translation>
    </message>
    <message>
        <source>{load}: a section gives way at {share} of this load, and the column has no stable equilibrium under it.</source>
        <translation>{load}: uma seção rompe com {share} desta carga, e o pilar não tem equilíbrio estável sob ela.</translation>
    </message>
    <message>
        <source>{load} (strip {strip}): the forces are {ratio} times what the strip carries.</source>
        <translation>{load} (faixa {strip}): os esforços são {ratio} vezes a resistência da faixa.</translation>
    </message>
    <message>
        <source>{load} ({station}, about {axis}): the forces are {ratio} times what the section carries.</source>
        <translation>{load} ({station}, em torno de {axis}): os esforços são {ratio} vezes a resistência da seção.</translation>
    </message>
    <message>
        <source>the range must start above zero, end no lower than it starts, and span at most {steps} steps.</source>
        <translation>o intervalo deve começar acima de zero, não terminar abaixo do início e ter no máximo {steps} passos.</translation>
    </message>
    <message>
        <source>Enlarge the section: {b} × {h} passes with {bars}.</source>
        <translation>Aumente a seção: {b} × {h} atende com {bars}.</translation>
    </message>
    <message>
        <source>Enlarge the section: a diameter of {b} passes with {bars}.</source>
        <translation>Aumente a seção: o diâmetro de {b} atende com {bars}.</translation>
    </message>
    <message>
        <source>Use stronger concrete: {fck} passes with {bars}.</source>
        <translation>Use um concreto mais resistente: {fck} atende com {bars}.</translation>
    </message>
    <message>
        <source>Some layouts are strong enough, but each breaks a rule.</source>
        <translation>Alguns arranjos têm resistência suficiente, mas todos violam alguma regra.</translation>
    </message>
    <message>
        <source>No layout that fits this section within the code&apos;s limits carries the loads.</source>
        <translation>Nenhum arranjo que caiba nesta seção, dentro dos limites da norma, resiste às cargas.</translation>
    </message>
    <message>
        <source>Enlarge the section, shorten the effective length or reduce the loads.</source>
        <translation>Aumente a seção, reduza o comprimento equivalente ou diminua as cargas.</translation>
    </message>
    <message>
        <source>Give the column its loads first.</source>
        <translation>Informe antes as cargas do pilar.</translation>
    </message>
    <message>
        <source>{count} {mark} @ {spacing}</source>
        <translation>{count} {mark} c/ {spacing}</translation>
    </message>
    <message>
        <source>lap {length}</source>
        <translation>traspasse {length}</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quant.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>C. unit.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>Ties are not drawn: give the cover and the ties.</source>
        <translation>Os estribos não foram desenhados: informe o cobrimento e os estribos.</translation>
    </message>
    <message>
        <source>Laps are drawn at one level. Stagger them: at most {share} of the bars lap together.</source>
        <translation>Traspasses desenhados na mesma seção. Defase-os: emende no máximo {share} das barras juntas.</translation>
    </message>
    <message>
        <source>Not checked: {items}</source>
        <translation>Não verificado: {items}</translation>
    </message>
    <message>
        <source>vertices</source>
        <translation>vértices</translation>
    </message>
    <message>
        <source>a DXF file would have a group code here, but this has &quot;{text}&quot;.</source>
        <translation>um arquivo DXF teria aqui um código de grupo, mas este tem &quot;{text}&quot;.</translation>
    </message>
    <message>
        <source>the DXF file ends too early. Save it again.</source>
        <translation>o arquivo DXF termina antes do esperado. Salve-o novamente.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a usable number.</source>
        <translation>&quot;{text}&quot; não é um número utilizável.</translation>
    </message>
    <message>
        <source>this {text} lacks a coordinate, a vertex or its radius.</source>
        <translation>falta uma coordenada, um vértice ou o raio nesta entidade {text}.</translation>
    </message>
    <message>
        <source>this is a DWG or a binary DXF file. Save it as an ASCII DXF.</source>
        <translation>este é um arquivo DWG ou DXF binário. Salve-o como DXF ASCII.</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>barras</translation>
    </message>
    <message>
        <source>the workbook cannot be made: {cause}</source>
        <translation>não foi possível criar a pasta de trabalho: {cause}</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>o arquivo ou a pasta não existe</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>permissão negada</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>é somente leitura</translation>
    </message>
    <message>
        <source>there is no room on the disk</source>
        <translation>não há espaço no disco</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>é uma pasta</translation>
    </message>
    <message>
        <source>the file cannot be read: {cause}.</source>
        <translation>não foi possível ler o arquivo: {cause}.</translation>
    </message>
    <message>
        <source>the file cannot be written: {cause}. Nothing on the disk has changed.</source>
        <translation>não foi possível gravar o arquivo: {cause}. Nada mudou no disco.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of {limit} MB.</source>
        <translation>o arquivo excede o limite de {limit} MB.</translation>
    </message>
    <message>
        <source>this is not a text file.</source>
        <translation>este não é um arquivo de texto.</translation>
    </message>
    <message>
        <source>values</source>
        <translation>valores</translation>
    </message>
    <message>
        <source>levels of nesting</source>
        <translation>níveis de aninhamento</translation>
    </message>
    <message>
        <source>the key &quot;{key}&quot; is given twice. Keep one.</source>
        <translation>a chave &quot;{key}&quot; aparece duas vezes. Mantenha uma.</translation>
    </message>
    <message>
        <source>{value} is not a finite number.</source>
        <translation>{value} não é um número finito.</translation>
    </message>
    <message>
        <source>the file ends too soon: it is truncated or incomplete.</source>
        <translation>o arquivo termina antes do esperado: está truncado ou incompleto.</translation>
    </message>
    <message>
        <source>this is not valid JSON near “{text}”. Check commas, quotes and brackets; numbers take a decimal point.</source>
        <translation>o JSON é inválido perto de “{text}”. Confira vírgulas, aspas, chaves e colchetes; os números usam ponto decimal.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>o arquivo está vazio.</translation>
    </message>
    <message>
        <source>expected {wanted}, but found {found}.</source>
        <translation>esperava-se {wanted}, mas há {found}.</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>um objeto entre chaves</translation>
    </message>
    <message>
        <source>expected a value, but found null.</source>
        <translation>esperava-se um valor, mas há null.</translation>
    </message>
    <message>
        <source>this key is missing. The file has &quot;{found}&quot;, which is not known.</source>
        <translation>falta esta chave. O arquivo tem &quot;{found}&quot;, que é desconhecida.</translation>
    </message>
    <message>
        <source>this key is missing.</source>
        <translation>falta esta chave.</translation>
    </message>
    <message>
        <source>the key &quot;{key}&quot; is not known and has no effect. The nearest known key is &quot;{nearest}&quot;.</source>
        <translation>a chave &quot;{key}&quot; é desconhecida e não tem efeito. A chave conhecida mais próxima é &quot;{nearest}&quot;.</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation>uma lista entre colchetes</translation>
    </message>
    <message>
        <source>items</source>
        <translation>itens</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>um número finito</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>um número inteiro</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>um texto entre aspas</translation>
    </message>
    <message>
        <source>{found} is not one of: {choices}.</source>
        <translation>{found} não é uma destas opções: {choices}.</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>ensaios</translation>
    </message>
    <message>
        <source>there are no tests under these headings.</source>
        <translation>não há ensaios sob estes cabeçalhos.</translation>
    </message>
    <message>
        <source>this heading is not read. The nearest known one is {nearest}.</source>
        <translation>este cabeçalho não é lido. O conhecido mais próximo é {nearest}.</translation>
    </message>
    <message>
        <source>two columns have this heading.</source>
        <translation>duas colunas têm este cabeçalho.</translation>
    </message>
    <message>
        <source>the heading {heading} is missing.</source>
        <translation>falta o cabeçalho {heading}.</translation>
    </message>
    <message>
        <source>no eccentricity is given. Write 0 for a centred load.</source>
        <translation>a excentricidade não foi informada. Escreva 0 para carga centrada.</translation>
    </message>
    <message>
        <source>there must be at least one bar, and the bars may fill at most 30 % of the section.</source>
        <translation>deve haver pelo menos uma barra, e as barras podem ocupar no máximo 30 % da seção.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is no bar. Write x:y:area in mm and mm², with a space between bars.</source>
        <translation>&quot;{text}&quot; não é uma barra. Escreva x:y:área em mm e mm², com um espaço entre as barras.</translation>
    </message>
    <message>
        <source>the bar &quot;{text}&quot; lies outside the concrete. Measure x and y from the centre of the section.</source>
        <translation>a barra &quot;{text}&quot; está fora do concreto. Meça x e y a partir do centro da seção.</translation>
    </message>
    <message>
        <source>{value} is not between {low} and {high}. Check the unit in the heading.</source>
        <translation>{value} não está entre {low} e {high}. Confira a unidade no cabeçalho.</translation>
    </message>
    <message>
        <source>no row has the headings of a table of tests: {headings}, and ex_mm or ey_mm.</source>
        <translation>nenhuma linha tem os cabeçalhos de uma tabela de ensaios: {headings}, e ex_mm ou ey_mm.</translation>
    </message>
    <message>
        <source>the number of {things} is over the limit of {limit}.</source>
        <translation>o número de {things} excede o limite de {limit}.</translation>
    </message>
    <message>
        <source>some loads have a single station, such as {load} of {member}. Its forces were taken along the whole member.</source>
        <translation>algumas cargas têm uma única posição, como {load} de {member}. Seus esforços foram adotados em todo o elemento.</translation>
    </message>
    <message>
        <source>N varies along some members, as under {load} of {member}. Loads added with the other N: {count}.</source>
        <translation>N varia ao longo de alguns elementos, como em {load} de {member}. Cargas acrescentadas com o outro N: {count}.</translation>
    </message>
    <message>
        <source>a moment between the ends exceeds those at both, as under {load} of {member}. Loads added with that moment along the whole member: {count}.</source>
        <translation>um momento entre as extremidades supera os de ambas, como em {load} de {member}. Cargas acrescentadas com esse momento em todo o elemento: {count}.</translation>
    </message>
    <message>
        <source>Max and Min rows, such as {load} of {member}, hold forces that need not act together. They were imported as they are.</source>
        <translation>Linhas Max e Min, como {load} de {member}, trazem esforços que podem não ser concomitantes. Foram importadas como estão.</translation>
    </message>
    <message>
        <source>loads added as the safe combinations of the extremes of Max and Min rows: {count}.</source>
        <translation>cargas acrescentadas como combinações, a favor da segurança, dos extremos das linhas Max e Min: {count}.</translation>
    </message>
    <message>
        <source>{load} of {member} lacks its other row, Max or Min, so the other extreme of N is not known. Export both rows.</source>
        <translation>{load} de {member} não tem a outra linha, Max ou Min; por isso, o outro extremo de N é desconhecido. Exporte as duas linhas.</translation>
    </message>
    <message>
        <source>a load&apos;s name is repeated, such as {load} of {member}. Each was kept, with a number.</source>
        <translation>há nomes de carga repetidos, como {load} de {member}. Todas foram mantidas, com um número.</translation>
    </message>
    <message>
        <source>the stations of {member} end elsewhere under {load} than under its other loads. Rows are missing, or the file is truncated.</source>
        <translation>as posições de {member} terminam, em {load}, em ponto diferente do das outras cargas. Faltam linhas, ou o arquivo está truncado.</translation>
    </message>
    <message>
        <source>loads of one column</source>
        <translation>cargas de um pilar</translation>
    </message>
    <message>
        <source>the table&apos;s member is {table} long, and the column only {column}. Its length was not changed.</source>
        <translation>o elemento da tabela tem {table} de comprimento, e o pilar, apenas {column}. Seu comprimento não foi alterado.</translation>
    </message>
    <message>
        <source>new columns took their length from the stations, which may stop at the beams&apos; faces. Check their lengths and effective lengths.</source>
        <translation>os novos pilares receberam o comprimento dado pelas posições, que podem parar nas faces das vigas. Confira seus comprimentos reais e equivalentes.</translation>
    </message>
    <message>
        <source>Other table</source>
        <translation>Outra tabela</translation>
    </message>
    <message>
        <source>SAP2000 frame forces</source>
        <translation>Esforços em barras do SAP2000</translation>
    </message>
    <message>
        <source>ETABS column forces</source>
        <translation>Esforços em pilares do ETABS</translation>
    </message>
    <message>
        <source>Plain table</source>
        <translation>Tabela simples</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Pavimento</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Kind of load</source>
        <translation>Tipo de carga</translation>
    </message>
    <message>
        <source>Step (Max, Min, Mode)</source>
        <translation>Passo (Max, Min, Mode)</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Número do passo</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>Axial force</source>
        <translation>Força normal</translation>
    </message>
    <message>
        <source>Mx at the station</source>
        <translation>Mx na posição</translation>
    </message>
    <message>
        <source>My at the station</source>
        <translation>My na posição</translation>
    </message>
    <message>
        <source>Mx at the top</source>
        <translation>Mx no topo</translation>
    </message>
    <message>
        <source>Mx at the bottom</source>
        <translation>Mx na base</translation>
    </message>
    <message>
        <source>My at the top</source>
        <translation>My no topo</translation>
    </message>
    <message>
        <source>My at the bottom</source>
        <translation>My na base</translation>
    </message>
    <message>
        <source>Mx at mid-height</source>
        <translation>Mx a meia altura</translation>
    </message>
    <message>
        <source>My at mid-height</source>
        <translation>My a meia altura</translation>
    </message>
    <message>
        <source>Shear along x</source>
        <translation>Cortante em x</translation>
    </message>
    <message>
        <source>Shear along y</source>
        <translation>Cortante em y</translation>
    </message>
    <message>
        <source>the rows have {count} columns of numbers. Copy the headings too, or give N; or N, Mx, My; or N, Mx top, Mx bottom, My top, My bottom.</source>
        <translation>as linhas têm {count} colunas de números. Copie também os cabeçalhos, ou informe N; ou N, Mx, My; ou N, Mx topo, Mx base, My topo, My base.</translation>
    </message>
    <message>
        <source>the rows hold the loads of {count} columns. Import them as a force table, or copy those of one column.</source>
        <translation>as linhas trazem as cargas de {count} pilares. Importe-as como tabela de esforços ou copie as de um só pilar.</translation>
    </message>
    <message>
        <source>there are no loads to paste.</source>
        <translation>não há cargas para colar.</translation>
    </message>
    <message>
        <source>no column is given for the axial force.</source>
        <translation>nenhuma coluna foi indicada para a força normal.</translation>
    </message>
    <message>
        <source>moments are given both at the ends and at a station. Use one of the two: top and bottom, or a station with Mx and My.</source>
        <translation>há momentos tanto nas extremidades quanto em uma posição. Use uma das duas formas: topo e base, ou posição com Mx e My.</translation>
    </message>
    <message>
        <source>no row has all the headings of the mapping.</source>
        <translation>nenhuma linha tem todos os cabeçalhos do mapeamento.</translation>
    </message>
    <message>
        <source>the table has no column headed: {headings}.</source>
        <translation>a tabela não tem coluna com o cabeçalho: {headings}.</translation>
    </message>
    <message>
        <source>force</source>
        <translation>força</translation>
    </message>
    <message>
        <source>moment</source>
        <translation>momento</translation>
    </message>
    <message>
        <source>length</source>
        <translation>comprimento</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a known unit of {quantity}.</source>
        <translation>&quot;{text}&quot; não é uma unidade de {quantity} conhecida.</translation>
    </message>
    <message>
        <source>more than one column is headed &quot;{heading}&quot;. Rename the others.</source>
        <translation>mais de uma coluna tem o cabeçalho &quot;{heading}&quot;. Renomeie as outras.</translation>
    </message>
    <message>
        <source>the heading&apos;s unit is &quot;{above}&quot;, and the one under it &quot;{below}&quot;.</source>
        <translation>a unidade do cabeçalho é &quot;{above}&quot;, e a que está abaixo dele, &quot;{below}&quot;.</translation>
    </message>
    <message>
        <source>the table does not give its units. Say which units of force and length it uses.</source>
        <translation>a tabela não informa suas unidades. Indique as unidades de força e de comprimento que ela usa.</translation>
    </message>
    <message>
        <source>the table gives units of its own, which were used instead of the chosen ones.</source>
        <translation>a tabela traz suas próprias unidades, que foram usadas no lugar das escolhidas.</translation>
    </message>
    <message>
        <source>modal rows are shapes, not loads, and were left out: {cases}.</source>
        <translation>linhas modais são formas de vibração, não cargas, e foram ignoradas: {cases}.</translation>
    </message>
    <message>
        <source>unfactored cases were left out, since the table has combinations: {cases}.</source>
        <translation>os casos não ponderados foram ignorados, pois a tabela tem combinações: {cases}.</translation>
    </message>
    <message>
        <source>the table does not say whether these loads are factored, and they were taken as design loads, with no further factor: {cases}.</source>
        <translation>a tabela não diz se estas cargas estão ponderadas; foram tomadas como cargas de cálculo, sem nova majoração: {cases}.</translation>
    </message>
    <message>
        <source>these cases are unfactored, and their kind was guessed to be &quot;{kind}&quot;: {cases}. Confirm or change it.</source>
        <translation>estes casos não estão ponderados, e seu tipo foi presumido como &quot;{kind}&quot;: {cases}. Confirme-o ou altere-o.</translation>
    </message>
    <message>
        <source>this row has more cells than there are headings. A name or a number that holds the separator must be in quotes.</source>
        <translation>esta linha tem mais células do que cabeçalhos. Um nome ou número que contenha o separador deve ficar entre aspas.</translation>
    </message>
    <message>
        <source>this row is not a load, and was left out.</source>
        <translation>esta linha não é uma carga e foi ignorada.</translation>
    </message>
    <message>
        <source>the table has no rows of forces.</source>
        <translation>a tabela não tem linhas de esforços.</translation>
    </message>
    <message>
        <source>the number {text} is too large.</source>
        <translation>o número {text} é grande demais.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not one of: {choices}.</source>
        <translation>&quot;{text}&quot; não é uma destas opções: {choices}.</translation>
    </message>
    <message>
        <source>the row ends before this column. The file may be truncated.</source>
        <translation>a linha termina antes desta coluna. O arquivo pode estar truncado.</translation>
    </message>
    <message>
        <source>these columns were not used: {headings}.</source>
        <translation>estas colunas não foram usadas: {headings}.</translation>
    </message>
    <message>
        <source>the cell is empty, and a name is needed.</source>
        <translation>a célula está vazia, e é preciso um nome.</translation>
    </message>
    <message>
        <source>members</source>
        <translation>elementos</translation>
    </message>
    <message>
        <source>expected a point, such as [100, -50].</source>
        <translation>esperava-se um ponto, como [100, -50].</translation>
    </message>
    <message>
        <source>this is not a Prumo project, which has &quot;format&quot;: &quot;prumo&quot;.</source>
        <translation>este não é um projeto do Prumo, que tem &quot;format&quot;: &quot;prumo&quot;.</translation>
    </message>
    <message>
        <source>the file is of version {version}, and this Prumo reads up to version {known}. Open it with a newer Prumo.</source>
        <translation>o arquivo é da versão {version}, e este Prumo lê até a versão {known}. Abra-o com um Prumo mais recente.</translation>
    </message>
    <message>
        <source>there is no version {version}. The current one is {known}.</source>
        <translation>não existe a versão {version}. A atual é a {known}.</translation>
    </message>
    <message>
        <source>With its bars where they are, {name} needs {required} of steel to stand. It has {provided}, and the code&apos;s minimum is {minimum}.</source>
        <translation>Com as barras onde estão, {name} precisa de {required} de armadura para resistir. Tem {provided}, e o mínimo da norma é {minimum}.</translation>
    </message>
    <message>
        <source>{name} has no usable bars yet. The code&apos;s minimum is {minimum}.</source>
        <translation>{name} ainda não tem barras utilizáveis. O mínimo da norma é {minimum}.</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Seção</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Aço</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Governing</source>
        <translation>Caso crítico</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>linhas</translation>
    </message>
    <message>
        <source>a quotation mark here is never closed.</source>
        <translation>as aspas abertas aqui não são fechadas.</translation>
    </message>
    <message>
        <source>cells in a row</source>
        <translation>células em uma linha</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>células</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>caracteres</translation>
    </message>
    <message>
        <source>the cells of this row are out of order.</source>
        <translation>as células desta linha estão fora de ordem.</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Save it as .xlsx or .csv, with no password.</source>
        <translation>esta é uma pasta de trabalho .xls antiga, ou tem senha. Salve-a como .xlsx ou .csv, sem senha.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number.</source>
        <translation>&quot;{text}&quot; não é um número.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number with &quot;{mark}&quot; as the decimal mark.</source>
        <translation>&quot;{text}&quot; não é um número com &quot;{mark}&quot; como separador decimal.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is ambiguous: its mark may be a decimal mark or a thousands separator. Say which decimal mark the table uses.</source>
        <translation>&quot;{text}&quot; é ambíguo: o separador pode ser decimal ou de milhares. Indique o separador decimal que a tabela usa.</translation>
    </message>
    <message>
        <source>the cell is empty, and a number is needed.</source>
        <translation>a célula está vazia, e é preciso um número.</translation>
    </message>
    <message>
        <source>this is not an XLSX workbook, or it is damaged. Save it again as .xlsx or .csv.</source>
        <translation>esta não é uma pasta de trabalho XLSX, ou está danificada. Salve-a novamente como .xlsx ou .csv.</translation>
    </message>
    <message>
        <source>the workbook unpacks to over the limit of {limit} MB. Save the sheet with the forces by itself.</source>
        <translation>descompactada, a pasta de trabalho excede o limite de {limit} MB. Salve à parte a planilha dos esforços.</translation>
    </message>
    <message>
        <source>a vertex of hole {hole} has a coordinate that is no usable number.</source>
        <translation>um vértice do furo {hole} tem uma coordenada que não é um número utilizável.</translation>
    </message>
    <message>
        <source>a vertex of the outline has a coordinate that is no usable number.</source>
        <translation>um vértice do contorno tem uma coordenada que não é um número utilizável.</translation>
    </message>
    <message>
        <source>hole {hole} crosses itself at ({x}; {y}). Move a vertex.</source>
        <translation>o furo {hole} cruza a si mesmo em ({x}; {y}). Mova um vértice.</translation>
    </message>
    <message>
        <source>the outline crosses itself at ({x}; {y}). Move a vertex.</source>
        <translation>o contorno cruza a si mesmo em ({x}; {y}). Mova um vértice.</translation>
    </message>
    <message>
        <source>hole {hole} needs at least three vertices that enclose an area.</source>
        <translation>o furo {hole} precisa de pelo menos três vértices que delimitem uma área.</translation>
    </message>
    <message>
        <source>the outline needs at least three vertices that enclose an area.</source>
        <translation>o contorno precisa de pelo menos três vértices que delimitem uma área.</translation>
    </message>
    <message>
        <source>hole {hole} crosses the outline at ({x}; {y}). Move it inward.</source>
        <translation>o furo {hole} cruza o contorno em ({x}; {y}). Mova-o para dentro.</translation>
    </message>
    <message>
        <source>hole {hole}, at ({x}; {y}), is outside the outline. Move or delete it.</source>
        <translation>o furo {hole}, em ({x}; {y}), está fora do contorno. Mova-o ou exclua-o.</translation>
    </message>
    <message>
        <source>hole {hole} overlaps hole {other} at ({x}; {y}).</source>
        <translation>o furo {hole} se sobrepõe ao furo {other} em ({x}; {y}).</translation>
    </message>
    <message>
        <source>the holes cut the concrete into separate pieces.</source>
        <translation>os furos dividem o concreto em partes separadas.</translation>
    </message>
    <message>
        <source>the thickness {name} is {value}; it must be above zero and below {limit}.</source>
        <translation>a espessura {name} é {value}; deve ser maior que zero e menor que {limit}.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Section only</source>
        <translation>Só a seção</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Geral</translation>
    </message>
    <message>
        <source>Braced</source>
        <translation>Biapoiado</translation>
    </message>
    <message>
        <source>Cantilever</source>
        <translation>Em balanço</translation>
    </message>
    <message>
        <source>Sway frame</source>
        <translation>Nós móveis</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>De cálculo</translation>
    </message>
    <message>
        <source>Permanent</source>
        <translation>Permanente</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Acidental</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vento</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Neve</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>Residencial</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Escritório</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>Reunião</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Loja</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Depósito</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Cantos</translation>
    </message>
    <message>
        <source>Two faces, along b</source>
        <translation>Duas faces, em b</translation>
    </message>
    <message>
        <source>Two faces, along h</source>
        <translation>Duas faces, em h</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Bars per face</source>
        <translation>Barras por face</translation>
    </message>
    <message>
        <source>Concrete strength</source>
        <translation>Resistência do concreto</translation>
    </message>
    <message>
        <source>Tensile strength</source>
        <translation>Resistência à tração</translation>
    </message>
    <message>
        <source>Concrete modulus</source>
        <translation>Módulo do concreto</translation>
    </message>
    <message>
        <source>Yield stress</source>
        <translation>Tensão de escoamento</translation>
    </message>
    <message>
        <source>Steel modulus</source>
        <translation>Módulo do aço</translation>
    </message>
    <message>
        <source>Side along x</source>
        <translation>Lado em x</translation>
    </message>
    <message>
        <source>Side along y</source>
        <translation>Lado em y</translation>
    </message>
    <message>
        <source>Permanent load</source>
        <translation>Carga permanente</translation>
    </message>
    <message>
        <source>Live load</source>
        <translation>Carga acidental</translation>
    </message>
    <message>
        <source>Resistance model</source>
        <translation>Modelo de resistência</translation>
    </message>
    <message>
        <source>Load model</source>
        <translation>Modelo de ações</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Gumbel</source>
        <translation>Gumbel</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Anel</translation>
    </message>
    <message>
        <source>L shape</source>
        <translation>Seção L</translation>
    </message>
    <message>
        <source>T shape</source>
        <translation>Seção T</translation>
    </message>
    <message>
        <source>U shape</source>
        <translation>Seção U</translation>
    </message>
    <message>
        <source>I shape</source>
        <translation>Seção I</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Cruz</translation>
    </message>
    <message>
        <source>Hollow rectangle</source>
        <translation>Retângulo vazado</translation>
    </message>
    <message>
        <source>this method needs the member&apos;s length and supports. Give them, or check the section alone.</source>
        <translation>este método exige o comprimento e os apoios do lance. Informe-os ou verifique só a seção.</translation>
    </message>
    <message>
        <source>the value is not a finite number.</source>
        <translation>o valor não é um número finito.</translation>
    </message>
    <message>
        <source>the value must be greater than zero, but is {value}.</source>
        <translation>o valor deve ser maior que zero, mas é {value}.</translation>
    </message>
    <message>
        <source>the bar at ({x}; {y}) is in hole {hole}. Move it into the concrete.</source>
        <translation>a barra em ({x}; {y}) está no furo {hole}. Mova-a para o concreto.</translation>
    </message>
    <message>
        <source>the bar at ({x}; {y}) sticks {distance} out of the concrete. Move it inward or enlarge the section.</source>
        <translation>a barra em ({x}; {y}) fica {distance} para fora do concreto. Mova-a para dentro ou aumente a seção.</translation>
    </message>
    <message>
        <source>the bar at ({x}; {y}) overlaps another by {distance}. Move them apart or delete one.</source>
        <translation>a barra em ({x}; {y}) se sobrepõe a outra em {distance}. Afaste-as ou exclua uma.</translation>
    </message>
    <message>
        <source>the value must be between {low} and {high}, but is {value}.</source>
        <translation>o valor deve estar entre {low} e {high}, mas é {value}.</translation>
    </message>
    <message>
        <source>P–M(L)</source>
        <translation>P–M(L)</translation>
    </message>
    <message>
        <source>P–M(NL)</source>
        <translation>P–M(NL)</translation>
    </message>
    <message>
        <source>N–Mx diagram</source>
        <translation>Diagrama N–Mx</translation>
    </message>
    <message>
        <source>N–My diagram</source>
        <translation>Diagrama N–My</translation>
    </message>
    <message>
        <source>Mx–My diagram</source>
        <translation>Diagrama Mx–My</translation>
    </message>
    <message>
        <source>N–M diagram at an angle</source>
        <translation>Diagrama N–M em um ângulo</translation>
    </message>
    <message>
        <source>N–Mx–My surface</source>
        <translation>Superfície N–Mx–My</translation>
    </message>
    <message>
        <source>* For understanding, not a code check.</source>
        <translation>* Didático; não é verificação de norma.</translation>
    </message>
    <message>
        <source>P–M(NL) takes {factor}·Eci·Ic.</source>
        <translation>P–M(NL) usa {factor}·Eci·Ic.</translation>
    </message>
    <message>
        <source>Few tests support any of the four at fc ≥ {strength} with e/d &lt; {ratio}.</source>
        <translation>Poucos ensaios respaldam qualquer das quatro para fc ≥ {strength} com e/d &lt; {ratio}.</translation>
    </message>
    <message>
        <source>The four curves need compression.</source>
        <translation>As quatro curvas exigem compressão.</translation>
    </message>
    <message>
        <source>The four curves need a member length.</source>
        <translation>As quatro curvas exigem o comprimento do lance.</translation>
    </message>
    <message>
        <source>x and y are not principal axes, so no curves are drawn and each total is that of the worst section.</source>
        <translation>x e y não são eixos principais; por isso, as curvas não são traçadas, e cada total é o da pior seção.</translation>
    </message>
    <message>
        <source>not solved</source>
        <translation>sem solução</translation>
    </message>
    <message>
        <source>crushing</source>
        <translation>esmagamento</translation>
    </message>
    <message>
        <source>instability</source>
        <translation>instabilidade</translation>
    </message>
    <message>
        <source>Slenderness λ</source>
        <translation>Esbeltez λ</translation>
    </message>
    <message>
        <source>Concrete strength fc</source>
        <translation>Resistência fc</translation>
    </message>
    <message>
        <source>Eccentricity e/d</source>
        <translation>Excentricidade e/d</translation>
    </message>
    <message>
        <source>Steel ratio ρl</source>
        <translation>Taxa de aço ρl</translation>
    </message>
    <message>
        <source>Tie ratio ρw</source>
        <translation>Taxa de estribos ρw</translation>
    </message>
    <message>
        <source>{code} gives no material law for the general method.</source>
        <translation>{code} não fornece diagramas dos materiais para o método geral.</translation>
    </message>
    <message>
        <source>The general method needs the member&apos;s length and supports.</source>
        <translation>O método geral exige o comprimento e os apoios do lance.</translation>
    </message>
    <message>
        <source>With no compression there are no second-order effects.</source>
        <translation>Sem compressão, não há efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>The general method did not converge.</source>
        <translation>O método geral não convergiu.</translation>
    </message>
    <message>
        <source>First order</source>
        <translation>1ª ordem</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>2ª ordem</translation>
    </message>
    <message>
        <source>no total moment</source>
        <translation>sem momento total</translation>
    </message>
    <message>
        <source>Governing combination</source>
        <translation>Combinação crítica</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>Section ratio ({place}): {ratio}</source>
        <translation>Sd/Rd da seção ({place}): {ratio}</translation>
    </message>
    <message>
        <source>No stable equilibrium was found for this load.</source>
        <translation>Não se encontrou equilíbrio estável para esta carga.</translation>
    </message>
    <message>
        <source>At N = {n}, for {load} alone.</source>
        <translation>Com N = {n}, só para {load}.</translation>
    </message>
    <message>
        <source>At N = {n}.</source>
        <translation>Com N = {n}.</translation>
    </message>
    <message>
        <source>The section cannot carry this axial force.</source>
        <translation>A seção não resiste a esta força normal.</translation>
    </message>
    <message>
        <source>Minimum moments</source>
        <translation>Envoltória mínima</translation>
    </message>
    <message>
        <source>Minimum with second order</source>
        <translation>Mínima com 2ª ordem</translation>
    </message>
    <message>
        <source>Another combination fails.</source>
        <translation>Outra combinação não atende.</translation>
    </message>
    <message>
        <source>Nominal strength</source>
        <translation>Resistência nominal</translation>
    </message>
    <message>
        <source>Unfactored strength</source>
        <translation>Resistência não minorada</translation>
    </message>
    <message>
        <source>Design strength</source>
        <translation>Resistência de cálculo</translation>
    </message>
    <message>
        <source>Utilisation {utilisation}: it stands.</source>
        <translation>Utilização {utilisation}: resiste.</translation>
    </message>
    <message>
        <source>Utilisation {utilisation}: it fails, with both planes counted.</source>
        <translation>Utilização {utilisation}: não resiste, considerados os dois planos.</translation>
    </message>
    <message>
        <source>Utilisation {utilisation}: no stable equilibrium was found.</source>
        <translation>Utilização {utilisation}: não se encontrou equilíbrio estável.</translation>
    </message>
    <message>
        <source>N = {n}; Mx = {mx}; My = {my}</source>
        <translation>N = {n}; Mx = {mx}; My = {my}</translation>
    </message>
    <message>
        <source>Total, stands</source>
        <translation>Total, resiste</translation>
    </message>
    <message>
        <source>Total, fails</source>
        <translation>Total, não resiste</translation>
    </message>
    <message>
        <source>A cross fails the full check wherever it lies.</source>
        <translation>Um × não resiste, onde quer que esteja.</translation>
    </message>
    <message>
        <source>The verdict is {verdict}: see the findings.</source>
        <translation>A situação é {verdict}: veja as ocorrências.</translation>
    </message>
    <message>
        <source>{column}, {code}: {load}</source>
        <translation>{column}, {code}: {load}</translation>
    </message>
    <message>
        <source>Strain state: {domain}
Most compressed fibre: {edge}
Farthest bar: {bar}
Far face: {far}</source>
        <translation>Estado de deformação: {domain}
Fibra mais comprimida: {edge}
Barra mais afastada: {bar}
Face oposta: {far}</translation>
    </message>
    <message>
        <source>Depth of the neutral axis: {depth}</source>
        <translation>Profundidade da linha neutra: {depth}</translation>
    </message>
    <message>
        <source>The code&apos;s cap on the axial force governs.</source>
        <translation>Prevalece o limite da norma para a força normal.</translation>
    </message>
    <message>
        <source>A: pure compression</source>
        <translation>A: compressão simples</translation>
    </message>
    <message>
        <source>B: zero strain at the far face</source>
        <translation>B: deformação nula na face oposta</translation>
    </message>
    <message>
        <source>C: balanced, as the steel yields</source>
        <translation>C: balanceado, no início do escoamento</translation>
    </message>
    <message>
        <source>D: steel at 5 ‰</source>
        <translation>D: aço a 5 ‰</translation>
    </message>
    <message>
        <source>E: pure bending</source>
        <translation>E: flexão simples</translation>
    </message>
    <message>
        <source>Capacity by {method}</source>
        <translation>Capacidade por {method}</translation>
    </message>
    <message>
        <source>Reduced envelope</source>
        <translation>Envoltória reduzida</translation>
    </message>
    <message>
        <source>The reduced envelope ({method}) bounds first-order moments in this plane alone.</source>
        <translation>A envoltória reduzida ({method}) limita os momentos de 1ª ordem apenas neste plano.</translation>
    </message>
    <message>
        <source>M at θ = {angle} from Mx towards My</source>
        <translation>M a θ = {angle} de Mx para My</translation>
    </message>
    <message>
        <source>Loads outside this plane are projected onto it.</source>
        <translation>As cargas fora deste plano são projetadas nele.</translation>
    </message>
    <message>
        <source>Design strength: N from {low} to {high}, Mx to about {mx}, My to about {my}. Cut at θ = {angle}.</source>
        <translation>Resistência de cálculo: N de {low} a {high}, Mx até cerca de {mx}, My até cerca de {my}. Corte a θ = {angle}.</translation>
    </message>
    <message>
        <source>Unfactored strength: N from {low} to {high}, Mx to about {mx}, My to about {my}. Cut at θ = {angle}.</source>
        <translation>Resistência não minorada: N de {low} a {high}, Mx até cerca de {mx}, My até cerca de {my}. Corte a θ = {angle}.</translation>
    </message>
    <message>
        <source>N–M cut</source>
        <translation>Corte N–M</translation>
    </message>
    <message>
        <source>Mx–My at the load&apos;s N</source>
        <translation>Mx–My no N da carga</translation>
    </message>
    <message>
        <source>This view is a picture with no table of values. Export it as PNG, SVG or PDF, or export a cut as CSV.</source>
        <translation>Esta vista é uma imagem sem tabela de valores. Exporte-a em PNG, SVG ou PDF, ou exporte um corte em CSV.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg, .pdf or .csv.</source>
        <translation>O nome deve terminar em .png, .svg, .pdf ou .csv.</translation>
    </message>
    <message>
        <source>Uniaxial</source>
        <translation>Flexão normal</translation>
    </message>
    <message>
        <source>Biaxial</source>
        <translation>Flexão oblíqua</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Duvidoso</translation>
    </message>
    <message>
        <source>Trend, R² = {determination}</source>
        <translation>Tendência, R² = {determination}</translation>
    </message>
    <message>
        <source>No test with a failure load passes the filters.</source>
        <translation>Nenhum ensaio com carga de ruína passa pelos filtros.</translation>
    </message>
    <message>
        <source>ξ = test / predicted</source>
        <translation>ξ = ensaio / previsão</translation>
    </message>
    <message>
        <source>Predicted load</source>
        <translation>Carga prevista</translation>
    </message>
    <message>
        <source>Test load</source>
        <translation>Carga de ensaio</translation>
    </message>
    <message>
        <source>A box holds the middle half of the tests; whiskers reach 1.5 times its height.</source>
        <translation>Cada caixa contém a metade central dos ensaios; as hastes chegam a 1,5 vez a sua altura.</translation>
    </message>
    <message>
        <source>None of these tests gives this value and a failure load.</source>
        <translation>Nenhum destes ensaios informa este valor e a carga de ruína.</translation>
    </message>
    <message>
        <source>Measured = predicted</source>
        <translation>Medido = previsto</translation>
    </message>
    <message>
        <source>Predicted second-order eccentricity</source>
        <translation>Excentricidade de 2ª ordem prevista</translation>
    </message>
    <message>
        <source>Measured at failure</source>
        <translation>Medida na ruína</translation>
    </message>
    <message>
        <source>None of these tests has a measured deflection.</source>
        <translation>Nenhum destes ensaios tem flecha medida.</translation>
    </message>
    <message>
        <source>Each prediction is at the method&apos;s own failure load. A biaxial test has a point for each plane.</source>
        <translation>Cada previsão corresponde à carga de ruína do próprio método. Um ensaio de flexão oblíqua tem um ponto por plano.</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Precisão</translation>
    </message>
    <message>
        <source>The method that predicts the failure load</source>
        <translation>O método que prevê a carga de ruína</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Ensaios</translation>
    </message>
    <message>
        <source>The number of tests compared</source>
        <translation>O número de ensaios comparados</translation>
    </message>
    <message>
        <source>Mean ξ</source>
        <translation>ξ médio</translation>
    </message>
    <message>
        <source>The mean of ξ = test load / predicted load</source>
        <translation>A média de ξ = carga de ensaio / carga prevista</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>The standard deviation of ξ over its mean</source>
        <translation>O desvio-padrão de ξ sobre sua média</translation>
    </message>
    <message>
        <source>Least ξ</source>
        <translation>Menor ξ</translation>
    </message>
    <message>
        <source>The most unsafe prediction</source>
        <translation>A previsão mais contra a segurança</translation>
    </message>
    <message>
        <source>The share of tests that the method clearly overrates</source>
        <translation>A fração dos ensaios que o método claramente superestima</translation>
    </message>
    <message>
        <source>The share of tests that the method predicts well</source>
        <translation>A fração dos ensaios que o método prevê bem</translation>
    </message>
    <message>
        <source>The share of tests that the method clearly underrates</source>
        <translation>A fração dos ensaios que o método claramente subestima</translation>
    </message>
    <message>
        <source>Unsafe</source>
        <translation>Inseguros</translation>
    </message>
    <message>
        <source>The share of tests that failed below the predicted load</source>
        <translation>A fração dos ensaios que romperam abaixo da carga prevista</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Sem solução</translation>
    </message>
    <message>
        <source>The number of tests for which the method found no load</source>
        <translation>O número de ensaios para os quais o método não encontrou carga</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>Exemplar</translation>
    </message>
    <message>
        <source>The specimen&apos;s name</source>
        <translation>O nome do pilar ensaiado</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Ensaio</translation>
    </message>
    <message>
        <source>The measured failure load</source>
        <translation>A carga de ruína medida</translation>
    </message>
    <message>
        <source>The failure load that this method predicts</source>
        <translation>A carga de ruína que este método prevê</translation>
    </message>
    <message>
        <source>ξ = test load / predicted load, by this method</source>
        <translation>ξ = carga de ensaio / carga prevista, por este método</translation>
    </message>
    <message>
        <source>Test {test}; {method} {predicted}; ξ = {ratio}</source>
        <translation>Ensaio {test}; {method} {predicted}; ξ = {ratio}</translation>
    </message>
    <message>
        <source>Predicted failure: {kind}</source>
        <translation>Ruína prevista: {kind}</translation>
    </message>
    <message>
        <source>Assumed: {fields}</source>
        <translation>Valores adotados: {fields}</translation>
    </message>
    <message>
        <source>This test is doubtful.</source>
        <translation>Este ensaio é duvidoso.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Strength law, N = {n}</source>
        <translation>Curva de resistência, N = {n}</translation>
    </message>
    <message>
        <source>Deformation law, N = {n}</source>
        <translation>Curva de deformabilidade, N = {n}</translation>
    </message>
    <message>
        <source>For understanding only: this is no law of the code for deformations.</source>
        <translation>Apenas didático: esta não é uma lei da norma para a deformabilidade.</translation>
    </message>
    <message>
        <source>Secant: EI = {stiffness}, κ = {kappa}</source>
        <translation>Secante: EI = {stiffness}, κ = {kappa}</translation>
    </message>
    <message>
        <source>Imperfection</source>
        <translation>Imperfeição</translation>
    </message>
    <message>
        <source>Deflected</source>
        <translation>Deformada</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>Flecha máxima</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estável</translation>
    </message>
    <message>
        <source>Past the peak</source>
        <translation>Após o pico</translation>
    </message>
    <message>
        <source>Peak, {n}</source>
        <translation>Pico, {n}</translation>
    </message>
    <message>
        <source>Crushing, {n}</source>
        <translation>Esmagamento, {n}</translation>
    </message>
    <message>
        <source>Not converged above {n}</source>
        <translation>Não convergiu acima de {n}</translation>
    </message>
    <message>
        <source>Design load</source>
        <translation>Carga de cálculo</translation>
    </message>
    <message>
        <source>{load}, general method: utilisation {utilisation}, set by instability.</source>
        <translation>{load}, método geral: utilização {utilisation}, definida pela instabilidade.</translation>
    </message>
    <message>
        <source>{load}, general method: utilisation {utilisation}, set by a section&apos;s strength.</source>
        <translation>{load}, método geral: utilização {utilisation}, definida pela resistência de uma seção.</translation>
    </message>
    <message>
        <source>There is no stable equilibrium under this load; the last one, at {share} of it, is drawn.</source>
        <translation>Não há equilíbrio estável sob esta carga; mostra-se o último, com {share} dela.</translation>
    </message>
    <message>
        <source>The minimum moment gives the largest total in this plane, and is drawn.</source>
        <translation>O momento mínimo dá o maior total neste plano, e é o que se mostra.</translation>
    </message>
    <message>
        <source>Sections stay plane, concrete carries no tension and steel is elastic-plastic. The concrete&apos;s stresses are integrated exactly over the outline.</source>
        <translation>As seções permanecem planas, o concreto não resiste à tração e o aço é elastoplástico. As tensões no concreto são integradas de forma exata sobre o contorno.</translation>
    </message>
    <message>
        <source>The block&apos;s stress is cut by up to 10 % where the compressed zone narrows towards its most compressed fibre.</source>
        <translation>A tensão do diagrama retangular é reduzida em até 10 % onde a zona comprimida se estreita em direção à fibra mais comprimida.</translation>
    </message>
    <message>
        <source>A section&apos;s ratio is radial: the force and both moments grow together until they first reach the design surface.</source>
        <translation>A razão Sd/Rd de uma seção é radial: a força normal e os dois momentos crescem juntos até atingirem a superfície resistente de cálculo.</translation>
    </message>
    <message>
        <source>Each end is checked with its own two moments. An imperfection or minimum moment acts about one axis at a time, in the worse sense. In tension there are no imperfections or second-order effects.</source>
        <translation>Cada extremidade é verificada com seus dois momentos. A imperfeição ou o momento mínimo atua em torno de um eixo por vez, no sentido mais desfavorável. Na tração, não há imperfeições nem efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>Both planes are analysed together on a member pinned over its effective length; a cantilever is half of such a member. The imperfection is a half-sine bow. Only stable equilibria count, and every station is checked on the design surface.</source>
        <translation>Os dois planos são analisados em conjunto, em uma barra biarticulada com o comprimento equivalente; o pilar em balanço é metade dessa barra. A imperfeição é uma falta de retilineidade em meia senoide. Só valem os equilíbrios estáveis, e todas as seções são verificadas na superfície resistente de cálculo.</translation>
    </message>
    <message>
        <source>Each plane is judged against its own slenderness limit. Where a plane is amplified, is a cantilever or has transverse load, an intermediate section carries the totals of both planes together, each at least that plane&apos;s larger end moment.</source>
        <translation>Cada plano é comparado com sua própria esbeltez limite. Onde um plano é amplificado, está em balanço ou tem carga transversal, uma seção intermediária recebe os totais dos dois planos em conjunto, cada um no mínimo igual ao maior momento de extremidade do seu plano.</translation>
    </message>
    <message>
        <source>With a mid-height moment, the first-order diagram is the parabola through the three values. Approximate methods take its largest value as uniform.</source>
        <translation>Havendo momento a meia altura, o diagrama de 1ª ordem é a parábola que passa pelos três valores. Os métodos aproximados tomam seu maior valor como uniforme.</translation>
    </message>
    <message>
        <source>Assumptions and sign convention</source>
        <translation>Hipóteses e convenção de sinais</translation>
    </message>
    <message>
        <source>Compression is positive. x runs along b and y along h. Moments are about the centroid of the gross section: a positive M_x compresses the +y face and a positive M_y the +x face. The same sign at top and bottom means single curvature. A cantilever is fixed at the bottom.</source>
        <translation>A compressão é positiva. x tem a direção de b, e y, a de h. Os momentos referem-se ao centroide da seção bruta: M_x positivo comprime a face +y, e M_y positivo, a face +x. Sinais iguais no topo e na base indicam curvatura simples. O pilar em balanço é engastado na base.</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiais</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>Combinações</translation>
    </message>
    <message>
        <source>The column has no loads.</source>
        <translation>O pilar não tem cargas.</translation>
    </message>
    <message>
        <source>Reinforcement and detailing</source>
        <translation>Armaduras e detalhamento</translation>
    </message>
    <message>
        <source>Nothing in this step applies to this combination and method.</source>
        <translation>Nada nesta etapa se aplica a esta combinação e a este método.</translation>
    </message>
    <message>
        <source>Both planes</source>
        <translation>Ambos os planos</translation>
    </message>
    <message>
        <source>Shear along {other}, with bending about {axis}</source>
        <translation>Força cortante na direção {other}, com flexão em torno de {axis}</translation>
    </message>
    <message>
        <source>Bending about {axis}</source>
        <translation>Flexão em torno de {axis}</translation>
    </message>
    <message>
        <source>Factored first-order forces, with the share of each that is sustained. The name of a combination of characteristic loads gives their factors.</source>
        <translation>Esforços de cálculo de 1ª ordem, com a parcela de longa duração de cada combinação. O nome de uma combinação de ações características indica seus coeficientes.</translation>
    </message>
    <message>
        <source>Results, with the largest design moment about each axis along the member.</source>
        <translation>Resultados, com o maior momento de cálculo em torno de cada eixo ao longo do lance.</translation>
    </message>
    <message>
        <source>Combination {number}, {load}, governs and is worked in full.</source>
        <translation>A combinação {number}, {load}, é a crítica e é desenvolvida por completo.</translation>
    </message>
    <message>
        <source>Eccentricities and slenderness</source>
        <translation>Excentricidades e esbeltez</translation>
    </message>
    <message>
        <source>Imperfections and minimum moments</source>
        <translation>Imperfeições e momentos mínimos</translation>
    </message>
    <message>
        <source>Second-order effects</source>
        <translation>Efeitos de 2ª ordem</translation>
    </message>
    <message>
        <source>Design moments</source>
        <translation>Momentos de cálculo</translation>
    </message>
    <message>
        <source>End sections</source>
        <translation>Seções de extremidade</translation>
    </message>
    <message>
        <source>Intermediate section</source>
        <translation>Seção intermediária</translation>
    </message>
    <message>
        <source>Utilisation of the column</source>
        <translation>Utilização do pilar</translation>
    </message>
    <message>
        <source>Factor on the loads at which the column stops standing, found by repeating steps I to V</source>
        <translation>Fator sobre as cargas com o qual o pilar deixa de resistir, obtido repetindo as etapas I a V</translation>
    </message>
    <message>
        <source>Combination</source>
        <translation>Combinação</translation>
    </message>
    <message>
        <source>buckles</source>
        <translation>instável</translation>
    </message>
    <message>
        <source>stands</source>
        <translation>resiste</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>não resiste</translation>
    </message>
    <message>
        <source>middle</source>
        <translation>meio</translation>
    </message>
    <message>
        <source>Sustained</source>
        <translation>Longa duração</translation>
    </message>
    <message>
        <source>Section ratio</source>
        <translation>Sd/Rd da seção</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>Flexão</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>About {axis}</source>
        <translation>Em torno de {axis}</translation>
    </message>
    <message>
        <source>Reinforced-concrete column, short form</source>
        <translation>Pilar de concreto armado, forma resumida</translation>
    </message>
    <message>
        <source>Reinforced-concrete columns at the ultimate limit state</source>
        <translation>Pilares de concreto armado no estado-limite último</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Engenheiro</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Columns that pass: {passing} of {all}.</source>
        <translation>Pilares que atendem: {passing} de {all}.</translation>
    </message>
    <message>
        <source>Code and method</source>
        <translation>Norma e método</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>Caso crítico</translation>
    </message>
    <message>
        <source>How to read this memorial</source>
        <translation>Como ler este memorial</translation>
    </message>
    <message>
        <source>The governing combination is worked in full; the others are checked in the same way and listed. Whatever is marked as not checked is outside the verdict and remains for the engineer to verify.</source>
        <translation>A combinação crítica é desenvolvida por completo; as demais são verificadas da mesma forma e listadas. O que consta como não verificado fica fora da verificação, e sua verificação cabe ao engenheiro.</translation>
    </message>
    <message>
        <source>Responsible engineer</source>
        <translation>Responsável técnico</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Verificado por</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Local e data</translation>
    </message>
    <message>
        <source>Circle, {d} across</source>
        <translation>Circular, diâmetro de {d}</translation>
    </message>
    <message>
        <source>Rectangle, {b} × {h}</source>
        <translation>Retangular, {b} × {h}</translation>
    </message>
    <message>
        <source>Polygon, {b} × {h} overall</source>
        <translation>Poligonal, {b} × {h} no total</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>não informado</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>Creep coefficient</source>
        <translation>Coeficiente de fluência</translation>
    </message>
    <message>
        <source>Largest aggregate</source>
        <translation>Agregado máximo</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Furo</translation>
    </message>
    <message>
        <source>group {name}</source>
        <translation>grupo {name}</translation>
    </message>
    <message>
        <source>reversible</source>
        <translation>reversível</translation>
    </message>
    <message>
        <source>not reversible</source>
        <translation>não reversível</translation>
    </message>
    <message>
        <source>independent</source>
        <translation>independente</translation>
    </message>
    <message>
        <source>at strength level</source>
        <translation>valor último</translation>
    </message>
    <message>
        <source>added by sway</source>
        <translation>acréscimo do deslocamento lateral</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Concrete area</source>
        <translation>Área de concreto</translation>
    </message>
    <message>
        <source>Steel area</source>
        <translation>Área de aço</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cobrimento</translation>
    </message>
    <message>
        <source>Steel strength</source>
        <translation>Resistência do aço</translation>
    </message>
    <message>
        <source>Column line</source>
        <translation>Prumada</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Dados de entrada</translation>
    </message>
    <message>
        <source>worst point of the envelope of minimum moments</source>
        <translation>pior ponto da envoltória de momentos mínimos</translation>
    </message>
    <message>
        <source>{station}, with the imperfection about {axis}</source>
        <translation>{station}, com a imperfeição em torno de {axis}</translation>
    </message>
    <message>
        <source>Section and case</source>
        <translation>Seção e caso</translation>
    </message>
    <message>
        <source>Check {number}: {case}</source>
        <translation>Verificação {number}: {case}</translation>
    </message>
    <message>
        <source>The forces are those of check {number}.</source>
        <translation>Os esforços são os da verificação {number}.</translation>
    </message>
    <message>
        <source>The section has no strength against these forces.</source>
        <translation>A seção não tem resistência a estes esforços.</translation>
    </message>
    <message>
        <source>The section&apos;s solver did not converge.</source>
        <translation>O cálculo da seção não convergiu.</translation>
    </message>
    <message>
        <source>There are no forces on this section.</source>
        <translation>Não há esforços nesta seção.</translation>
    </message>
    <message>
        <source>The envelope is the ellipse with semi-axes {mx} about x and {my} about y; every point of it is checked.</source>
        <translation>A envoltória é a elipse de semieixos {mx} em torno de x e {my} em torno de y; todos os seus pontos são verificados.</translation>
    </message>
    <message>
        <source>Ultimate strain plane ({domain}), from the centroid:</source>
        <translation>Plano de deformações último ({domain}), a partir do centroide:</translation>
    </message>
    <message>
        <source>Concrete, net of bars</source>
        <translation>Concreto, sem as barras</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Concreto</translation>
    </message>
    <message>
        <source>Bar {number}</source>
        <translation>Barra {number}</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Soma</translation>
    </message>
    <message>
        <source>Resistance, at the axial cap</source>
        <translation>Resistência, no limite de N</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Resistência</translation>
    </message>
    <message>
        <source>Sum: resistance</source>
        <translation>Soma: resistência</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Solicitação</translation>
    </message>
    <message>
        <source>At constant axial force, for information</source>
        <translation>Com força normal constante, a título informativo</translation>
    </message>
    <message>
        <source>The member has no stable equilibrium under this combination, so there are no design moments to check.</source>
        <translation>O lance não tem equilíbrio estável sob esta combinação; logo, não há momentos de cálculo a verificar.</translation>
    </message>
    <message>
        <source>The member&apos;s analysis did not converge, so there are no design moments to check.</source>
        <translation>A análise do lance não convergiu; logo, não há momentos de cálculo a verificar.</translation>
    </message>
    <message>
        <source>The intermediate section covers the ends.</source>
        <translation>A seção intermediária cobre as extremidades.</translation>
    </message>
    <message>
        <source>The end sections govern, so no intermediate one is checked.</source>
        <translation>As seções de extremidade são as críticas; por isso, não se verifica seção intermediária.</translation>
    </message>
    <message>
        <source>NO RESULT</source>
        <translation>SEM RESULTADO</translation>
    </message>
    <message>
        <source>Column {name}</source>
        <translation>Pilar {name}</translation>
    </message>
    <message>
        <source>This column was not checked, for these reasons.</source>
        <translation>Este pilar não foi verificado, pelos motivos a seguir.</translation>
    </message>
    <message>
        <source>Utilisation {utilisation}; largest section ratio {ratio}</source>
        <translation>Utilização {utilisation}; maior Sd/Rd de seção {ratio}</translation>
    </message>
    <message>
        <source>Governed by: {what}</source>
        <translation>Caso crítico: {what}</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Further findings, given in the full memorial: {count}</source>
        <translation>Outros avisos, no memorial completo: {count}</translation>
    </message>
    <message>
        <source>Section, with its bars numbered</source>
        <translation>Seção, com as barras numeradas</translation>
    </message>
    <message>
        <source>Member, with the first-order forces of the governing combination</source>
        <translation>Lance, com os esforços de 1ª ordem da combinação crítica</translation>
    </message>
    <message>
        <source>The governing check at its ultimate state: neutral axis, strains and stresses</source>
        <translation>A verificação crítica no estado-limite último: linha neutra, deformações e tensões</translation>
    </message>
    <message>
        <source>Interaction diagrams</source>
        <translation>Diagramas de interação</translation>
    </message>
    <message>
        <source>Biaxial bending at the axial force of the governing combination</source>
        <translation>Flexão composta oblíqua com a força normal da combinação crítica</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Revision {revision}</source>
        <translation>Revisão {revision}</translation>
    </message>
    <message>
        <source>the name of a memorial must end in .pdf or .docx.</source>
        <translation>o nome de um memorial deve terminar em .pdf ou .docx.</translation>
    </message>
    <message>
        <source>met</source>
        <translation>atende</translation>
    </message>
    <message>
        <source>NOT MET</source>
        <translation>NÃO ATENDE</translation>
    </message>
    <message>
        <source>neutral axis at {depth}</source>
        <translation>linha neutra a {depth}</translation>
    </message>
    <message>
        <source>The analysis stopped: {reason}</source>
        <translation>A análise foi interrompida: {reason}</translation>
    </message>
    <message>
        <source>Print one JSON object, and nothing else</source>
        <translation>Imprime um objeto JSON, e nada mais</translation>
    </message>
    <message>
        <source>error: &quot;{word}&quot; is not a command. The commands are: {commands}.</source>
        <translation>erro: &quot;{word}&quot; não é um comando. Os comandos são: {commands}.</translation>
    </message>
    <message>
        <source>Checks and designs reinforced-concrete columns.</source>
        <translation>Verifica e dimensiona pilares de concreto armado.</translation>
    </message>
    <message>
        <source>Verify every column</source>
        <translation>Verifica todos os pilares</translation>
    </message>
    <message>
        <source>A .prumo project</source>
        <translation>Um projeto .prumo</translation>
    </message>
    <message>
        <source>List the combinations of every column</source>
        <translation>Lista as combinações de cada pilar</translation>
    </message>
    <message>
        <source>Also write the verdicts as CSV, TSV or XLSX</source>
        <translation>Grava também as situações em CSV, TSV ou XLSX</translation>
    </message>
    <message>
        <source>Check the same columns by every code and method, and say why they differ</source>
        <translation>Verifica os mesmos pilares por todas as normas e métodos, e explica as diferenças</translation>
    </message>
    <message>
        <source>Compare the column&apos;s own code with this one alone; may be repeated</source>
        <translation>Compara a norma do pilar apenas com esta; pode ser repetida</translation>
    </message>
    <message>
        <source>One method for each code, not all of them</source>
        <translation>Um método por norma, em vez de todos</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a range such as 200:400.</source>
        <translation>&quot;{text}&quot; não é um intervalo como 200:400.</translation>
    </message>
    <message>
        <source>Find the required steel, and layouts that pass</source>
        <translation>Calcula a armadura necessária e arranjos que atendem</translation>
    </message>
    <message>
        <source>How many layouts to list</source>
        <translation>Quantos arranjos listar</translation>
    </message>
    <message>
        <source>Also search the width, or a circle&apos;s diameter</source>
        <translation>Busca também a largura, ou o diâmetro de um círculo</translation>
    </message>
    <message>
        <source>Also search the depth</source>
        <translation>Busca também a altura</translation>
    </message>
    <message>
        <source>Also search the strength of the concrete</source>
        <translation>Busca também a resistência do concreto</translation>
    </message>
    <message>
        <source>Write the project with each column&apos;s best layout</source>
        <translation>Grava o projeto com o melhor arranjo de cada pilar</translation>
    </message>
    <message>
        <source>No load or combination is named &quot;{name}&quot;. The combinations are: {names}.</source>
        <translation>Nenhuma carga ou combinação se chama &quot;{name}&quot;. As combinações são: {names}.</translation>
    </message>
    <message>
        <source>The factor must lie between {low} and {high}.</source>
        <translation>O fator deve estar entre {low} e {high}.</translation>
    </message>
    <message>
        <source>Drawing the first column, &quot;{name}&quot;. Choose another with --column.</source>
        <translation>Desenhando o primeiro pilar, &quot;{name}&quot;. Escolha outro com --column.</translation>
    </message>
    <message>
        <source>What to draw; by default the governing plane</source>
        <translation>O que desenhar; por padrão, o plano crítico</translation>
    </message>
    <message>
        <source>Draw a column&apos;s interaction diagram</source>
        <translation>Desenha o diagrama de interação de um pilar</translation>
    </message>
    <message>
        <source>A PNG, SVG, PDF or CSV file</source>
        <translation>Um arquivo PNG, SVG, PDF ou CSV</translation>
    </message>
    <message>
        <source>The load, or the combination&apos;s name or number, to show in full; by default the governing one</source>
        <translation>A carga, ou o nome ou número da combinação, a mostrar por completo; por padrão, a crítica</translation>
    </message>
    <message>
        <source>The cut&apos;s angle, from +Mx towards +My</source>
        <translation>O ângulo do corte, de +Mx para +My</translation>
    </message>
    <message>
        <source>Strengths with no partial factors or φ</source>
        <translation>Resistências sem coeficientes de ponderação nem φ</translation>
    </message>
    <message>
        <source>Add the slender column&apos;s reduced envelope</source>
        <translation>Acrescenta a envoltória reduzida do pilar esbelto</translation>
    </message>
    <message>
        <source>The factor on Eci·Ic in P–M(NL); 1 by default</source>
        <translation>O fator sobre Eci·Ic em P–M(NL); 1 por padrão</translation>
    </message>
    <message>
        <source>{question} Use {options}.</source>
        <translation>{question} Use {options}.</translation>
    </message>
    <message>
        <source>no case is named &quot;{name}&quot;. The nearest name is &quot;{nearest}&quot;.</source>
        <translation>nenhum caso se chama &quot;{name}&quot;. O nome mais próximo é &quot;{nearest}&quot;.</translation>
    </message>
    <message>
        <source>every row of the table was left out.</source>
        <translation>todas as linhas da tabela foram ignoradas.</translation>
    </message>
    <message>
        <source>no column is named &quot;{name}&quot;.</source>
        <translation>nenhum pilar se chama &quot;{name}&quot;.</translation>
    </message>
    <message>
        <source>no column has the name of a member of the table, such as &quot;{name}&quot;. Rename the columns, or add the members with --add-like COLUMN.</source>
        <translation>nenhum pilar tem o nome de um elemento da tabela, como &quot;{name}&quot;. Renomeie os pilares ou acrescente os elementos com --add-like PILAR.</translation>
    </message>
    <message>
        <source>this option needs --into.</source>
        <translation>esta opção exige --into.</translation>
    </message>
    <message>
        <source>Nothing was written. Save the result with -o FILE.</source>
        <translation>Nada foi gravado. Salve o resultado com -o ARQUIVO.</translation>
    </message>
    <message>
        <source>Read a force table, and put its loads in a project</source>
        <translation>Lê uma tabela de esforços e leva suas cargas a um projeto</translation>
    </message>
    <message>
        <source>no test is in the collection &quot;{name}&quot;. The file&apos;s collections are: {known}.</source>
        <translation>não há ensaios na coletânea &quot;{name}&quot;. As coletâneas do arquivo são: {known}.</translation>
    </message>
    <message>
        <source>ξ = test / predicted, with partial factors</source>
        <translation>ξ = ensaio / previsão, com coeficientes de ponderação</translation>
    </message>
    <message>
        <source>ξ = test / predicted, without partial factors</source>
        <translation>ξ = ensaio / previsão, sem coeficientes de ponderação</translation>
    </message>
    <message>
        <source>Rows left out of the summary as repeated or doubtful: {count}.</source>
        <translation>Linhas fora do resumo por serem repetidas ou duvidosas: {count}.</translation>
    </message>
    <message>
        <source>Predict laboratory columns by each method</source>
        <translation>Prevê, por cada método, a ruína de pilares ensaiados</translation>
    </message>
    <message>
        <source>A table of tests: CSV, TSV or XLSX</source>
        <translation>Uma tabela de ensaios: CSV, TSV ou XLSX</translation>
    </message>
    <message>
        <source>Only the tests of this collection</source>
        <translation>Só os ensaios desta coletânea</translation>
    </message>
    <message>
        <source>Only this method</source>
        <translation>Só este método</translation>
    </message>
    <message>
        <source>Leave the tests marked doubtful out of the summary</source>
        <translation>Deixa fora do resumo os ensaios marcados como duvidosos</translation>
    </message>
    <message>
        <source>How to read 1.234, where the table does not tell</source>
        <translation>Como ler 1.234, quando a tabela não esclarece</translation>
    </message>
    <message>
        <source>Also write the tables as CSV, TSV or XLSX</source>
        <translation>Grava também as tabelas em CSV, TSV ou XLSX</translation>
    </message>
    <message>
        <source>Write the calculation memorial</source>
        <translation>Gera o memorial de cálculo</translation>
    </message>
    <message>
        <source>The PDF or DOCX file to write</source>
        <translation>O arquivo PDF ou DOCX a gravar</translation>
    </message>
    <message>
        <source>One page for each column</source>
        <translation>Uma página por pilar</translation>
    </message>
    <message>
        <source>Use this code for every column</source>
        <translation>Usa esta norma em todos os pilares</translation>
    </message>
    <message>
        <source>Use this method for every column</source>
        <translation>Usa este método em todos os pilares</translation>
    </message>
    <message>
        <source>Take only this column; may be repeated</source>
        <translation>Considera só este pilar; pode ser repetida</translation>
    </message>
    <message>
        <source>no column is named &quot;{name}&quot;. The nearest name is &quot;{nearest}&quot;.</source>
        <translation>nenhum pilar se chama &quot;{name}&quot;. O nome mais próximo é &quot;{nearest}&quot;.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a whole number from {least} to {most}.</source>
        <translation>&quot;{text}&quot; não é um número inteiro de {least} a {most}.</translation>
    </message>
    <message>
        <source>the file&apos;s name must end in one of: {endings}.</source>
        <translation>o nome do arquivo deve ter uma destas terminações: {endings}.</translation>
    </message>
    <message>
        <source>the project has no columns.</source>
        <translation>o projeto não tem pilares.</translation>
    </message>
    <message>
        <source>Wrote {file}. Every column passes.</source>
        <translation>{file} gravado. Todos os pilares atendem.</translation>
    </message>
    <message>
        <source>Wrote {file}. Not every column passes.</source>
        <translation>{file} gravado. Nem todos os pilares atendem.</translation>
    </message>
    <message>
        <source>warning: {text}</source>
        <translation>aviso: {text}</translation>
    </message>
    <message>
        <source>error: {text}</source>
        <translation>erro: {text}</translation>
    </message>
    <message>
        <source>Prumo could not finish, and gives no result: {cause}</source>
        <translation>O Prumo não conseguiu concluir e não fornece resultado: {cause}</translation>
    </message>
    <message>
        <source>the output could not be written.</source>
        <translation>não foi possível gravar a saída.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not of the form {form}, with one of: {choices}.</source>
        <translation>&quot;{text}&quot; não tem a forma {form}, com uma destas opções: {choices}.</translation>
    </message>
    <message>
        <source>no sheet is named &quot;{name}&quot;. There are: {names}.</source>
        <translation>nenhuma planilha se chama &quot;{name}&quot;. Existem: {names}.</translation>
    </message>
    <message>
        <source>other sheets hold forces too, and were not read: {names}. Choose one with --sheet.</source>
        <translation>outras planilhas também têm esforços e não foram lidas: {names}. Escolha uma com --sheet.</translation>
    </message>
    <message>
        <source>Give the loads to this project&apos;s columns of the same names</source>
        <translation>Atribui as cargas aos pilares de mesmo nome deste projeto</translation>
    </message>
    <message>
        <source>Write the project with its new loads</source>
        <translation>Grava o projeto com as novas cargas</translation>
    </message>
    <message>
        <source>Add the members that the project lacks, as copies of this column</source>
        <translation>Acrescenta os elementos que faltam no projeto, como cópias deste pilar</translation>
    </message>
    <message>
        <source>Keep a column&apos;s loads that the table does not have</source>
        <translation>Mantém as cargas do pilar que não constam da tabela</translation>
    </message>
    <message>
        <source>For a table with no units: kN, tf, kgf, N, MN, kip or lbf</source>
        <translation>Para tabela sem unidades: kN, tf, kgf, N, MN, kip ou lbf</translation>
    </message>
    <message>
        <source>For a table with no units: m, cm, mm, ft or in</source>
        <translation>Para tabela sem unidades: m, cm, mm, ft ou in</translation>
    </message>
    <message>
        <source>Where the numbers do not tell</source>
        <translation>Quando os números não esclarecem</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet</source>
        <translation>A planilha da pasta de trabalho</translation>
    </message>
    <message>
        <source>Do not add the combinations of the extremes of Max and Min rows</source>
        <translation>Não acrescenta as combinações dos extremos das linhas Max e Min</translation>
    </message>
    <message>
        <source>A saved mapping of columns, axes and signs</source>
        <translation>Um mapeamento salvo de colunas, eixos e sinais</translation>
    </message>
    <message>
        <source>Save the mapping that was used</source>
        <translation>Salva o mapeamento usado</translation>
    </message>
    <message>
        <source>The column that holds a field, such as n=Nd or mx_top=#4; may be repeated</source>
        <translation>A coluna que contém um campo, como n=Nd ou mx_top=#4; pode ser repetida</translation>
    </message>
    <message>
        <source>The sign of compression in the table</source>
        <translation>O sinal da compressão na tabela</translation>
    </message>
    <message>
        <source>The table&apos;s Mx bends along x, so it is Prumo&apos;s My</source>
        <translation>O Mx da tabela flete na direção x, logo é o My do Prumo</translation>
    </message>
    <message>
        <source>the table is empty.</source>
        <translation>a tabela está vazia.</translation>
    </message>
    <message>
        <source>this is neither an ETABS or SAP2000 table of forces nor a plain one, with name, load, n_kn, mx_top_knm and so on. Give its signs with --compression and its columns with --map, or use --mapping. Its headings are: {headings}.</source>
        <translation>esta não é uma tabela de esforços do ETABS ou do SAP2000, nem uma tabela simples, com name, load, n_kn, mx_top_knm etc. Informe os sinais com --compression e as colunas com --map, ou use --mapping. Seus cabeçalhos são: {headings}.</translation>
    </message>
    <message>
        <source>{column}: new column, with {names}</source>
        <translation>{column}: novo pilar, com {names}</translation>
    </message>
    <message>
        <source>{column}: added {names}</source>
        <translation>{column}: cargas incluídas: {names}</translation>
    </message>
    <message>
        <source>{column}: changed {names}</source>
        <translation>{column}: cargas alteradas: {names}</translation>
    </message>
    <message>
        <source>{column}: removed {names}</source>
        <translation>{column}: cargas removidas: {names}</translation>
    </message>
    <message>
        <source>Unchanged: {names}</source>
        <translation>Sem alteração: {names}</translation>
    </message>
    <message>
        <source>Not in the table, so keeping their loads: {names}</source>
        <translation>Não constam da tabela e mantêm suas cargas: {names}</translation>
    </message>
    <message>
        <source>Not in the project, so left out (see --add-like): {names}</source>
        <translation>Não constam do projeto e foram ignorados (veja --add-like): {names}</translation>
    </message>
    <message>
        <source>{size} @ {spacing}</source>
        <translation>{size} c/ {spacing}</translation>
    </message>
    <message>
        <source>Comparison of codes</source>
        <translation>Comparação de normas</translation>
    </message>
    <message>
        <source>For information: the column&apos;s verdict is that of its own code.</source>
        <translation>A título informativo: a situação do pilar é a de sua própria norma.</translation>
    </message>
    <message>
        <source>The codes&apos; interaction diagrams about {axis}</source>
        <translation>Diagramas de interação das normas em torno de {axis}</translation>
    </message>
    <message>
        <source>Where each total moment about {axis} comes from</source>
        <translation>De onde vem cada momento total em torno de {axis}</translation>
    </message>
    <message>
        <source>Add the comparison of codes to the full form</source>
        <translation>Acrescenta a comparação de normas à forma completa</translation>
    </message>
    <message>
        <source>β of its own design</source>
        <translation>β do próprio dimensionamento</translation>
    </message>
    <message>
        <source>a rate cannot be negative.</source>
        <translation>um valor unitário não pode ser negativo.</translation>
    </message>
    <message>
        <source>the table has no column headed &quot;{heading}&quot;.</source>
        <translation>a tabela não tem coluna com o cabeçalho &quot;{heading}&quot;.</translation>
    </message>
    <message>
        <source>this is not a study that this Prumo reads, which has &quot;format&quot;: &quot;prumo-study&quot; and &quot;version&quot;: 1.</source>
        <translation>este não é um estudo que este Prumo leia, que tem &quot;format&quot;: &quot;prumo-study&quot; e &quot;version&quot;: 1.</translation>
    </message>
    <message>
        <source>give either sweeps or a table, not both.</source>
        <translation>informe varreduras ou uma tabela, não ambas.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>x and y are the section&apos;s principal axes.</source>
        <translation>x e y são os eixos principais da seção.</translation>
    </message>
    <message>
        <source>The governing load is not marked: it has another ν, or no stable equilibrium.</source>
        <translation>A combinação crítica não está marcada: tem outro ν, ou não tem equilíbrio estável.</translation>
    </message>
    <message>
        <source>Loads are marked with their total moment about this axis alone; a moment about the other asks for more steel.</source>
        <translation>As cargas são marcadas só com o momento total em torno deste eixo; um momento em torno do outro exige mais armadura.</translation>
    </message>
    <message>
        <source>a design chart needs an arrangement of bars.</source>
        <translation>um ábaco exige um arranjo de barras.</translation>
    </message>
    <message>
        <source>Wind and snow are left out, so the column is less reliable than this β says.</source>
        <translation>Vento e neve não são considerados; logo, o pilar é menos confiável do que este β indica.</translation>
    </message>
    <message>
        <source>Design loads are left out: only permanent and live loads are sampled.</source>
        <translation>As cargas de cálculo não são consideradas: só as permanentes e as acidentais são amostradas.</translation>
    </message>
    <message>
        <source>The column has no length, so second-order effects are left out.</source>
        <translation>O pilar não tem comprimento; por isso, os efeitos de 2ª ordem não são considerados.</translation>
    </message>
    <message>
        <source>The storey&apos;s drift counts only through the effective length, or through moments that already hold it.</source>
        <translation>O deslocamento lateral do pavimento só entra pelo comprimento equivalente, ou por momentos que já o incluam.</translation>
    </message>
    <message>
        <source>The load is nearly centred and the model has no imperfection, so β is optimistic.</source>
        <translation>A carga é quase centrada, e o modelo não tem imperfeição; logo, β é otimista.</translation>
    </message>
    <message>
        <source>reliability needs characteristic loads, and factored ones do not tell what they were. Add a permanent or a live load.</source>
        <translation>a confiabilidade exige cargas características, que não se deduzem das ponderadas. Adicione uma carga permanente ou acidental.</translation>
    </message>
    <message>
        <source>reliability needs permanent and live loads that compress the column, since its resistance is a peak axial load.</source>
        <translation>a confiabilidade exige cargas permanentes e acidentais que comprimam o pilar, pois sua resistência é uma força normal de pico.</translation>
    </message>
    <message>
        <source>Arrangements of loads that do not compress the column are left out.</source>
        <translation>Os arranjos de cargas que não comprimem o pilar não são considerados.</translation>
    </message>
    <message>
        <source>{unsolved} of {all} Monte Carlo samples could not be solved. They are not in the mean and the deviation.</source>
        <translation>{unsolved} de {all} amostras de Monte Carlo ficaram sem solução. Não entram na média nem no desvio.</translation>
    </message>
    <message>
        <source>{unsolved} of {all} samples near failure could not be solved. They count as failures, which lowers the sampled β.</source>
        <translation>{unsolved} de {all} amostras próximas da falha ficaram sem solução. Contam como falhas, o que reduz o β amostrado.</translation>
    </message>
    <message>
        <source>Either no sample failed or all did, so β could not be measured.</source>
        <translation>Nenhuma amostra falhou, ou todas falharam; por isso, não foi possível medir β.</translation>
    </message>
    <message>
        <source>This is a short-term β for the gravity loads {loads}, which grow at a constant eccentricity. Creep, imperfections, shear and detailing are left out.</source>
        <translation>Este é um β de curta duração para as cargas gravitacionais {loads}, que crescem com excentricidade constante. Fluência, imperfeições, força cortante e detalhamento não são considerados.</translation>
    </message>
    <message>
        <source>FORM did not converge, so subset simulation measures β instead of importance sampling.</source>
        <translation>O FORM não convergiu; por isso, β é medido por simulação de subconjuntos, em vez de amostragem por importância.</translation>
    </message>
    <message>
        <source>There is a second design point, at β = {beta}. FORM counts the nearer one alone; sampling counts both.</source>
        <translation>Há um segundo ponto de projeto, em β = {beta}. O FORM considera só o mais próximo; a amostragem considera os dois.</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Não medido</translation>
    </message>
    <message>
        <source>Below the target</source>
        <translation>Abaixo do alvo</translation>
    </message>
    <message>
        <source>Too near the target to tell</source>
        <translation>Perto demais do alvo para concluir</translation>
    </message>
    <message>
        <source>Reaches the target</source>
        <translation>Atinge o alvo</translation>
    </message>
    <message>
        <source>Importance sampling</source>
        <translation>Amostragem por importância</translation>
    </message>
    <message>
        <source>Subset simulation</source>
        <translation>Simulação de subconjuntos</translation>
    </message>
    <message>
        <source>the scatter of {symbol} is {scatter}, but a deviation cannot be negative. Give 0 to hold the variable at its mean.</source>
        <translation>a dispersão de {symbol} é {scatter}, mas um desvio não pode ser negativo. Informe 0 para fixar a variável na média.</translation>
    </message>
    <message>
        <source>the scatter of {symbol}, {scatter}, is far too large. A coefficient of variation is a fraction, such as 0.15.</source>
        <translation>a dispersão de {symbol}, {scatter}, é grande demais. O coeficiente de variação é uma fração, como 0,15.</translation>
    </message>
    <message>
        <source>the mean of {symbol} must be between 0.01 and 100 times its nominal value. Give another mean, or less scatter.</source>
        <translation>a média de {symbol} deve estar entre 0,01 e 100 vezes seu valor nominal. Informe outra média ou uma dispersão menor.</translation>
    </message>
    <message>
        <source>this is given twice. Remove one of them.</source>
        <translation>isto foi informado duas vezes. Remova uma delas.</translation>
    </message>
    <message>
        <source>no variable has any scatter, so there is no β.</source>
        <translation>nenhuma variável tem dispersão; logo, não há β.</translation>
    </message>
    <message>
        <source>the correlation matrix is impossible: no random variables can have the correlations given between {symbol} and those listed before it. Bring them nearer to zero, or to each other.</source>
        <translation>a matriz de correlação é impossível: não existem variáveis aleatórias com as correlações informadas entre {symbol} e as anteriores na lista. Aproxime-as de zero ou entre si.</translation>
    </message>
    <message>
        <source>No amount of steel is enough.</source>
        <translation>Nenhuma armadura é suficiente.</translation>
    </message>
    <message>
        <source>The four curves need a length and compression.</source>
        <translation>As quatro curvas exigem comprimento e compressão.</translation>
    </message>
    <message>
        <source>FORM did not converge.</source>
        <translation>O FORM não convergiu.</translation>
    </message>
    <message>
        <source>Samples that could not be solved: {count}.</source>
        <translation>Amostras sem solução: {count}.</translation>
    </message>
    <message>
        <source>There is no stable equilibrium under the load.</source>
        <translation>Não há equilíbrio estável sob a carga.</translation>
    </message>
    <message>
        <source>the study has more than {limit} results. Take fewer values.</source>
        <translation>o estudo tem mais de {limit} resultados. Use menos valores.</translation>
    </message>
    <message>
        <source>{symbol} is varied twice. Choose another parameter.</source>
        <translation>{symbol} é variado duas vezes. Escolha outro parâmetro.</translation>
    </message>
    <message>
        <source>{symbol} must be between {low} and {high}, but reaches {value}.</source>
        <translation>{symbol} deve estar entre {low} e {high}, mas chega a {value}.</translation>
    </message>
    <message>
        <source>the range of {symbol}, from {from} to {to}, is empty. It must end above its start, and have at least two values.</source>
        <translation>o intervalo de {symbol}, de {from} a {to}, é vazio. Deve terminar acima do início e ter pelo menos dois valores.</translation>
    </message>
    <message>
        <source>{symbol} is given no values.</source>
        <translation>{symbol} não tem valores.</translation>
    </message>
    <message>
        <source>the study has no column.</source>
        <translation>o estudo não tem pilar.</translation>
    </message>
    <message>
        <source>the study varies nothing. Give it a parameter and its values.</source>
        <translation>o estudo não varia nada. Informe um parâmetro e seus valores.</translation>
    </message>
    <message>
        <source>choose at least one code.</source>
        <translation>escolha pelo menos uma norma.</translation>
    </message>
    <message>
        <source>choose at least one result.</source>
        <translation>escolha pelo menos um resultado.</translation>
    </message>
    <message>
        <source>the steel is set in two ways. Either vary it, or take what each code asks for.</source>
        <translation>a armadura está definida de duas formas. Varie-a ou adote a que cada norma exige.</translation>
    </message>
    <message>
        <source>the table has a row for the code &quot;{code}&quot;, which the study does not list.</source>
        <translation>a tabela tem uma linha para a norma &quot;{code}&quot;, que o estudo não lista.</translation>
    </message>
    <message>
        <source>Strength fck</source>
        <translation>Resistência fck</translation>
    </message>
    <message>
        <source>Side b</source>
        <translation>Lado b</translation>
    </message>
    <message>
        <source>Side h</source>
        <translation>Lado h</translation>
    </message>
    <message>
        <source>Live-to-dead ratio Q/G</source>
        <translation>Razão de cargas Q/G</translation>
    </message>
    <message>
        <source>Axial ratio ν</source>
        <translation>Normal reduzida ν</translation>
    </message>
    <message>
        <source>Eccentricity e/h</source>
        <translation>Excentricidade e/h</translation>
    </message>
    <message>
        <source>Steel ratio ρ</source>
        <translation>Taxa de aço ρ</translation>
    </message>
    <message>
        <source>Steel area As</source>
        <translation>Área de aço As</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>Steel, with the minimum</source>
        <translation>Armadura, com a mínima</translation>
    </message>
    <message>
        <source>β by FORM</source>
        <translation>β pelo FORM</translation>
    </message>
    <message>
        <source>β by the normal margin</source>
        <translation>β pela margem normal</translation>
    </message>
    <message>
        <source>β by the integral</source>
        <translation>β pela integral</translation>
    </message>
    <message>
        <source>β by sampling</source>
        <translation>β por amostragem</translation>
    </message>
    <message>
        <source>to vary {symbol}, the column needs a load that compresses it.</source>
        <translation>para variar {symbol}, o pilar precisa de uma carga que o comprima.</translation>
    </message>
    <message>
        <source>to vary {symbol}, the column needs a length.</source>
        <translation>para variar {symbol}, o pilar precisa de um comprimento.</translation>
    </message>
    <message>
        <source>to vary {symbol}, the column needs a permanent load that compresses it.</source>
        <translation>para variar {symbol}, o pilar precisa de uma carga permanente que o comprima.</translation>
    </message>
    <message>
        <source>to vary {symbol}, the column needs bars.</source>
        <translation>para variar {symbol}, o pilar precisa de barras.</translation>
    </message>
    <message>
        <source>The margin is θ_R·R − θ_S·(G + Q), where R is the peak load by the general method with mean behaviour. β has no part in the column&apos;s verdict.</source>
        <translation>A margem de segurança é θ_R·R − θ_S·(G + Q), em que R é a carga de pico pelo método geral, com o comportamento médio. β não influi na situação do pilar.</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Confiabilidade</translation>
    </message>
    <message>
        <source>There is no β: {cause}</source>
        <translation>Não há β: {cause}</translation>
    </message>
    <message>
        <source>Run the simulation to see this plot.</source>
        <translation>Execute a simulação para ver este gráfico.</translation>
    </message>
    <message>
        <source>Reliability index against the target</source>
        <translation>Índice de confiabilidade e alvo</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>Intervalo de 95 %</translation>
    </message>
    <message>
        <source>β; the dashed line is the target, {target}</source>
        <translation>β; a linha tracejada é o alvo, {target}</translation>
    </message>
    <message>
        <source>Sensitivity factors</source>
        <translation>Fatores de sensibilidade</translation>
    </message>
    <message>
        <source>FORM did not converge, so there is no design point.</source>
        <translation>O FORM não convergiu; logo, não há ponto de projeto.</translation>
    </message>
    <message>
        <source>Raises β</source>
        <translation>Aumenta β</translation>
    </message>
    <message>
        <source>Lowers β</source>
        <translation>Reduz β</translation>
    </message>
    <message>
        <source>Resistance and load</source>
        <translation>Resistência e solicitação</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Resistance, normal fit</source>
        <translation>Resistência, ajuste normal</translation>
    </message>
    <message>
        <source>Load, lognormal fit</source>
        <translation>Solicitação, ajuste lognormal</translation>
    </message>
    <message>
        <source>Convergence of the resistance</source>
        <translation>Convergência da resistência</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Share of the last value</source>
        <translation>Fração do último valor</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>Load–deflection curves</source>
        <translation>Curvas carga–flecha</translation>
    </message>
    <message>
        <source>First samples</source>
        <translation>Primeiras amostras</translation>
    </message>
    <message>
        <source>Mean values</source>
        <translation>Valores médios</translation>
    </message>
    <message>
        <source>Design point</source>
        <translation>Ponto de projeto</translation>
    </message>
    <message>
        <source>β = {beta} (95 % interval {low} to {high}) reaches the target of {target}.</source>
        <translation>β = {beta} (intervalo de 95 %: {low} a {high}) atinge o alvo de {target}.</translation>
    </message>
    <message>
        <source>β = {beta} (95 % interval {low} to {high}) is below the target of {target}.</source>
        <translation>β = {beta} (intervalo de 95 %: {low} a {high}) fica abaixo do alvo de {target}.</translation>
    </message>
    <message>
        <source>β = {beta} (95 % interval {low} to {high}) is too near the target of {target} to tell.</source>
        <translation>β = {beta} (intervalo de 95 %: {low} a {high}) está perto demais do alvo de {target} para concluir.</translation>
    </message>
    <message>
        <source>Normal margin</source>
        <translation>Margem normal</translation>
    </message>
    <message>
        <source>The Monte Carlo margin&apos;s mean over its deviation. It takes the margin to be normal, and so extrapolates from samples that are nowhere near failure.</source>
        <translation>A média da margem de Monte Carlo sobre seu desvio. Admite que a margem seja normal e, assim, extrapola a partir de amostras distantes da falha.</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>A normal resistance against a lognormal load, both fitted to the same samples. It allows for the load&apos;s long upper tail, but still extrapolates both tails.</source>
        <translation>Uma resistência normal contra uma solicitação lognormal, ambas ajustadas às mesmas amostras. Considera a longa cauda superior da solicitação, mas ainda extrapola as duas caudas.</translation>
    </message>
    <message>
        <source>FORM</source>
        <translation>FORM</translation>
    </message>
    <message>
        <source>The distance to the most likely way of failing, the design point. It uses each variable&apos;s own tail, but takes the boundary of failure to be flat there.</source>
        <translation>A distância ao modo de falha mais provável, o ponto de projeto. Usa a cauda própria de cada variável, mas admite plana a fronteira de falha nesse ponto.</translation>
    </message>
    <message>
        <source>Chains of samples that walk towards failure, level by level. It assumes no shape, so this is the β to hold against the target.</source>
        <translation>Cadeias de amostras que avançam rumo à falha, nível a nível. Não admite forma alguma; por isso, é este o β a comparar com o alvo.</translation>
    </message>
    <message>
        <source>Columns drawn around the design point, where about half of them fail, each weighted by its true likelihood. It assumes no shape, so this is the β to hold against the target.</source>
        <translation>Pilares sorteados em torno do ponto de projeto, onde cerca de metade falha, cada um ponderado por sua probabilidade real. Não admite forma alguma; por isso, é este o β a comparar com o alvo.</translation>
    </message>
    <message>
        <source>β has not been measured against the target of {target}.</source>
        <translation>β não foi medido para comparação com o alvo de {target}.</translation>
    </message>
    <message>
        <source>Monte Carlo, {samples} samples with seed {seed}: the resistance has mean {resistance} and V = {resistanceVariation}, the load {load} and V = {loadVariation}. Failures: {failures}. Not solved: {unsolved}.</source>
        <translation>Monte Carlo, {samples} amostras com semente {seed}: a resistência tem média {resistance} e V = {resistanceVariation}; a solicitação, {load} e V = {loadVariation}. Falhas: {failures}. Sem solução: {unsolved}.</translation>
    </message>
    <message>
        <source>{quantity}: Kolmogorov–Smirnov D = {distance} ≤ {critical}, not rejected at 5 %.</source>
        <translation>{quantity}: Kolmogorov–Smirnov D = {distance} ≤ {critical}, hipótese não rejeitada a 5 %.</translation>
    </message>
    <message>
        <source>{quantity}: Kolmogorov–Smirnov D = {distance} &gt; {critical}, rejected at 5 %.</source>
        <translation>{quantity}: Kolmogorov–Smirnov D = {distance} &gt; {critical}, hipótese rejeitada a 5 %.</translation>
    </message>
    <message>
        <source>The variables are independent.</source>
        <translation>As variáveis são independentes.</translation>
    </message>
    <message>
        <source>Correlations: {pairs}.</source>
        <translation>Correlações: {pairs}.</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>Probabilidade de falha</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuição</translation>
    </message>
    <message>
        <source>{code}; fck = {fck}, fcd = {fcd}, fyd = {fyd}; the {bars} bars of {column}, with d′/h = {insetH} and d′/b = {insetB}.</source>
        <translation>{code}; fck = {fck}, fcd = {fcd}, fyd = {fyd}; as {bars} barras de {column}, com d′/h = {insetH} e d′/b = {insetB}.</translation>
    </message>
    <message>
        <source>Other combinations</source>
        <translation>Outras combinações</translation>
    </message>
    <message>
        <source>Governing load</source>
        <translation>Combinação crítica</translation>
    </message>
    <message>
        <source>Design chart μx–μy at ν = {nu}</source>
        <translation>Ábaco μx–μy para ν = {nu}</translation>
    </message>
    <message>
        <source>Design chart ν–μ–ω, about {axis}</source>
        <translation>Ábaco ν–μ–ω, em torno de {axis}</translation>
    </message>
    <message>
        <source>None of these amounts of steel carries this ν.</source>
        <translation>Nenhuma destas taxas de armadura resiste a este ν.</translation>
    </message>
    <message>
        <source>This column, ω = {omega}</source>
        <translation>Este pilar, ω = {omega}</translation>
    </message>
    <message>
        <source>{output}, published</source>
        <translation>{output}, valor publicado</translation>
    </message>
    <message>
        <source>No point has this result. The table says why.</source>
        <translation>Nenhum ponto tem este resultado. A tabela diz por quê.</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Iguais</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Alvo</translation>
    </message>
    <message>
        <source>Points with no result: {count}. The table says why.</source>
        <translation>Pontos sem resultado: {count}. A tabela diz por quê.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Out of scope.</source>
        <translation>Fora do escopo.</translation>
    </message>
    <message>
        <source>Four curves: {curve}</source>
        <translation>Quatro curvas: {curve}</translation>
    </message>
    <message>
        <source>Find the reliability index of every column</source>
        <translation>Calcula o índice de confiabilidade de cada pilar</translation>
    </message>
    <message>
        <source>A .prumo project with permanent and live loads</source>
        <translation>Um projeto .prumo com cargas permanentes e acidentais</translation>
    </message>
    <message>
        <source>Samples of each simulation; 10000 by default</source>
        <translation>Amostras de cada simulação; 10000 por padrão</translation>
    </message>
    <message>
        <source>Seed of the random numbers; 1 by default</source>
        <translation>Semente dos números aleatórios; 1 por padrão</translation>
    </message>
    <message>
        <source>The index to reach; 3.8 by default</source>
        <translation>O índice a atingir; 3,8 por padrão</translation>
    </message>
    <message>
        <source>Add a chapter on reliability, in the full form</source>
        <translation>Acrescenta um capítulo de confiabilidade, na forma completa</translation>
    </message>
    <message>
        <source>the study has no &quot;{name}&quot;.</source>
        <translation>o estudo não tem &quot;{name}&quot;.</translation>
    </message>
    <message>
        <source>Results: {rows}. With a remark: {remarked}.</source>
        <translation>Resultados: {rows}. Com observação: {remarked}.</translation>
    </message>
    <message>
        <source>Sweep parameters across codes and methods</source>
        <translation>Varre parâmetros em várias normas e métodos</translation>
    </message>
    <message>
        <source>A study, in JSON</source>
        <translation>Um estudo, em JSON</translation>
    </message>
    <message>
        <source>A table (CSV, TSV, XLSX) or a plot (PNG, SVG, PDF)</source>
        <translation>Uma tabela (CSV, TSV, XLSX) ou um gráfico (PNG, SVG, PDF)</translation>
    </message>
    <message>
        <source>The result to plot</source>
        <translation>O resultado a traçar</translation>
    </message>
    <message>
        <source>The parameter along the plot&apos;s x axis</source>
        <translation>O parâmetro do eixo x do gráfico</translation>
    </message>
    <message>
        <source>The column to plot</source>
        <translation>O pilar a traçar</translation>
    </message>
    <message>
        <source>Threads to use; one for each core by default. Results stay the same</source>
        <translation>Threads a usar; por padrão, uma por núcleo. Os resultados não mudam</translation>
    </message>
    <message>
        <source>{name}: {share} done</source>
        <translation>{name}: {share} concluído</translation>
    </message>
    <message>
        <source>Most steel at the laps with the bars from below</source>
        <translation>Armadura máxima nos traspasses com as barras do lance inferior</translation>
    </message>
    <message>
        <source>With the bars from “{column}” below, the laps have {value} of steel, above the maximum of {limit}. Enlarge this section, or stagger or couple the bars of “{column}”.</source>
        <translation>Com as barras de “{column}”, abaixo, os traspasses somam {value} de aço, acima do máximo de {limit}. Aumente esta seção, ou defase ou emende com luvas as barras de “{column}”.</translation>
    </message>
    <message>
        <source>“{column}” needs {bars}, which is too much steel where they lap with the bars from “{below}”. Enlarge the section, or stagger or couple the bars from below.</source>
        <translation>“{column}” precisa de {bars}, o que é armadura demais no traspasse com as barras de “{below}”. Aumente a seção, ou defase ou emende com luvas as barras do lance inferior.</translation>
    </message>
    <message>
        <source>Mend the input of “{column}” first.</source>
        <translation>Corrija antes os dados de “{column}”.</translation>
    </message>
    <message>
        <source>wider than below</source>
        <translation>maior que o inferior</translation>
    </message>
    <message>
        <source>smaller section</source>
        <translation>seção menor</translation>
    </message>
    <message>
        <source>other shape</source>
        <translation>outra forma</translation>
    </message>
    <message>
        <source>more steel</source>
        <translation>mais aço</translation>
    </message>
    <message>
        <source>less steel</source>
        <translation>menos aço</translation>
    </message>
    <message>
        <source>bars move</source>
        <translation>barras deslocadas</translation>
    </message>
    <message>
        <source>other concrete</source>
        <translation>outro concreto</translation>
    </message>
    <message>
        <source>Polygon {b} × {h}</source>
        <translation>Polígono {b} × {h}</translation>
    </message>
    <message>
        <source>Give “{column}”, of the same group, its loads first.</source>
        <translation>Informe antes as cargas de “{column}”, do mesmo grupo.</translation>
    </message>
    <message>
        <source>No layout passes in every column of the group “{group}”. Take “{column}” out of it, or enlarge the section.</source>
        <translation>Nenhum arranjo atende em todos os pilares do grupo “{group}”. Retire “{column}” dele ou aumente a seção.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Pilares</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Prumada</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>By storey</source>
        <translation>Por pavimento</translation>
    </message>
    <message>
        <source>No storey</source>
        <translation>Sem pavimento</translation>
    </message>
    <message>
        <source>By diameter</source>
        <translation>Por bitola</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Formwork</source>
        <translation>Fôrma</translation>
    </message>
    <message>
        <source>Write the column schedule with its quantities</source>
        <translation>Grava o quadro de pilares com seus quantitativos</translation>
    </message>
    <message>
        <source>An XLSX, CSV, TSV or DXF file</source>
        <translation>Um arquivo XLSX, CSV, TSV ou DXF</translation>
    </message>
    <message>
        <source>{load}: the column buckles. It has no stable equilibrium under this load, and carries only {share} of it.</source>
        <translation>{load}: o pilar perde a estabilidade. Não tem equilíbrio estável sob esta carga e resiste a apenas {share} dela.</translation>
    </message>
    <message>
        <source>Coupled</source>
        <translation>Acoplado</translation>
    </message>
    <message>
        <source>An effective length of {le} is less than the section&apos;s least side. Check its unit.</source>
        <translation>Um comprimento equivalente de {le} é menor que o menor lado da seção. Confira a unidade.</translation>
    </message>
    <message>
        <source>The frame sways about {axis}, but with oblique principal axes the column is analysed as a cantilever in both planes. Take the moments from a second-order analysis of the frame, and mark them so.</source>
        <translation>O pórtico é deslocável em torno de {axis}, mas, com eixos principais oblíquos, o pilar é analisado como em balanço nos dois planos. Obtenha os momentos de uma análise de 2ª ordem do pórtico e marque-os como tal.</translation>
    </message>
    <message>
        <source>The effective length about {axis}, {le}, is less than half the length, which even fixed ends do not give. It needs a brace between the ends.</source>
        <translation>O comprimento equivalente em torno de {axis}, {le}, é menor que a metade do comprimento, o que nem extremidades engastadas permitem. Ele exige um travamento entre as extremidades.</translation>
    </message>
    <message>
        <source>A bar of {diameter} is given an area of {area}, but has only {own}. The check counts the given area, and drawings call for the diameter.</source>
        <translation>Uma barra de {diameter} recebeu a área de {area}, mas tem apenas {own}. A verificação usa a área informada, e os desenhos indicam o diâmetro.</translation>
    </message>
    <message>
        <source>The bars leave a cover of {drawn}, not the {given} that is given. The check takes them where they are; moved inwards, they would carry less.</source>
        <translation>As barras deixam um cobrimento de {drawn}, e não os {given} informados. A verificação as toma onde estão; deslocadas para dentro, resistiriam menos.</translation>
    </message>
    <message>
        <source>A design load such as {load} is checked alone. It is not factored, and the characteristic loads are not added to it.</source>
        <translation>Uma carga de cálculo como {load} é verificada sozinha. Ela não é majorada, e as cargas características não se somam a ela.</translation>
    </message>
    <message>
        <source>The file&apos;s key &quot;{key}&quot; is not known, and the check leaves it out.</source>
        <translation>A chave &quot;{key}&quot; do arquivo não é conhecida, e a verificação a ignora.</translation>
    </message>
    <message>
        <source>torsion</source>
        <translation>torção</translation>
    </message>
    <message>
        <source>only a polygon can have holes. Give the shape as &quot;polygon&quot;, with its outline_mm.</source>
        <translation>só um polígono pode ter furos. Informe a forma como &quot;polygon&quot;, com o seu outline_mm.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>This is the whole wall; strip {strip} governs, at {utilisation}.</source>
        <translation>Este é o pilar-parede inteiro; a faixa {strip} é a crítica, com {utilisation}.</translation>
    </message>
    <message>
        <source>This is the whole wall; strip {strip} FAILS, at {utilisation}.</source>
        <translation>Este é o pilar-parede inteiro; a faixa {strip} NÃO RESISTE, com {utilisation}.</translation>
    </message>
    <message>
        <source>ξ = test / predicted. A point under the line ξ = 1 is an unsafe prediction; without partial factors, a method with no bias has half of them there.</source>
        <translation>ξ = ensaio / previsto. Um ponto abaixo da linha ξ = 1 é uma previsão contra a segurança; sem coeficientes de ponderação, um método sem viés tem metade deles ali.</translation>
    </message>
    <message>
        <source>with warnings</source>
        <translation>com avisos</translation>
    </message>
    <message>
        <source>Exit status: 0 if every column passes, 1 if one fails or is out of scope, 2 for bad input or usage. Reliability exits with 1 below its target, and predict for a load not found.</source>
        <translation>Código de saída: 0 se todos os pilares atendem, 1 se algum não atende ou está fora do escopo, 2 para entrada ou uso inválido. O comando reliability sai com 1 abaixo da meta, e predict quando uma carga não é encontrada.</translation>
    </message>
    <message>
        <source>The designed columns were saved with the code and method that they were designed by.</source>
        <translation>Os pilares dimensionados foram gravados com a norma e o método usados no dimensionamento.</translation>
    </message>
    <message>
        <source>more than one column has this name.</source>
        <translation>mais de um pilar tem este nome.</translation>
    </message>
    <message>
        <source>the command needs this file for something else. Choose another name.</source>
        <translation>o comando precisa deste arquivo para outra coisa. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Thick: design strength. Thin: the governing load as it grows, marked at its total moment, or its first-order one if it buckles. A cross fails the full check wherever it lies.</source>
        <translation>Grossa: resistência de cálculo. Fina: a combinação crítica ao crescer, marcada no momento total, ou no de 1ª ordem se há instabilidade. Um × não resiste, onde quer que esteja.</translation>
    </message>
    <message>
        <source>the axes or signs differ from those of the project&apos;s last import.</source>
        <translation>os eixos ou os sinais diferem dos da última importação do projeto.</translation>
    </message>
    <message>
        <source>Real M1/M2 in the limit</source>
        <translation>M1/M2 real no limite</translation>
    </message>
    <message>
        <source>Take the slenderness limit of 6.2.5 from the real end moments, even where they are below M2,min</source>
        <translation>Calcular a esbeltez limite de 6.2.5 com os momentos de extremidade reais, mesmo abaixo de M2,min</translation>
    </message>
    <message>
        <source>M1/M2 = −1 in the slenderness limit where M2 is below M2,min</source>
        <translation>M1/M2 = −1 na esbeltez limite quando M2 é menor que M2,min</translation>
    </message>
    <message>
        <source>The radius of gyration is that of the gross section, and β_{dns} is the sustained share of the load. M_{2,min} applies to a slender plane alone; where it governs, M_1/M_2 = −1. The limit of 1.4 is on δ. A cantilever has the slenderness limit 22 and C_m = 1. A sway column has that limit on its sway length, and above it is always magnified between its ends.</source>
        <translation>O raio de giração é o da seção bruta, e β_{dns} é a parcela de longa duração da carga. M_{2,min} só se aplica a um plano esbelto; onde prevalece, M_1/M_2 = −1. O limite de 1,4 incide sobre δ. O pilar em balanço tem esbeltez limite 22 e C_m = 1. O pilar de estrutura de nós móveis tem esse limite no seu comprimento não contraventado e, acima dele, é sempre amplificado entre as extremidades.</translation>
    </message>
    <message>
        <source>Volume ratio of the spiral</source>
        <translation>Taxa volumétrica da espiral</translation>
    </message>
    <message>
        <source>The spiral&apos;s ratio ρs is {value}, below the minimum of {limit}, so φ fell from 0.75 to the 0.65 of a tied column. Close the pitch to {pitch}, or use a thicker spiral.</source>
        <translation>A taxa ρs da espiral é {value}, abaixo da mínima de {limit}; por isso, φ caiu de 0,75 para o 0,65 de um pilar com estribos. Reduza o passo para {pitch} ou use uma espiral mais grossa.</translation>
    </message>
    <message>
        <source>Confinement of the laps</source>
        <translation>Confinamento das emendas</translation>
    </message>
    <message>
        <source>Along laps of this grade the ties give Ktr = {value}, below the minimum of {limit}. Use closer or thicker ties, or couplers.</source>
        <translation>Ao longo das emendas deste aço, os estribos dão Ktr = {value}, abaixo do mínimo de {limit}. Use estribos mais próximos ou mais grossos, ou luvas.</translation>
    </message>
    <message>
        <source>Transverse reinforcement index</source>
        <translation>Índice de armadura transversal</translation>
    </message>
    <message>
        <source>Longer than three times its thickness, this may be a wall. It is held to the rules for columns, not to those of chapter 11, such as bars at most 18 in apart.</source>
        <translation>Com comprimento maior que três vezes a espessura, este elemento pode ser uma parede. Aplicam-se a ele as regras de pilares, e não as do capítulo 11, como barras a no máximo 18 in.</translation>
    </message>
    <message>
        <source>Slenderness in the sway frame</source>
        <translation>Esbeltez na estrutura de nós móveis</translation>
    </message>
    <message>
        <source>The rule holds for a relative humidity from 40 to 100 %.</source>
        <translation>A regra vale para umidade relativa de 40 a 100 %.</translation>
    </message>
    <message>
        <source>ties at laps</source>
        <translation>estribos nas emendas</translation>
    </message>
    <message>
        <source>The transverse steel that the code asks for at the ends of each lap is not checked.</source>
        <translation>A armadura transversal que a norma exige nos extremos de cada emenda não é verificada.</translation>
    </message>
    <message>
        <source>Share of the bars in tension lapped at one level</source>
        <translation>Proporção de barras tracionadas emendadas na mesma seção</translation>
    </message>
    <message>
        <source>{value} of the bars lap at one level, and in tension these may be {limit} at most. Stagger the laps or use couplers.</source>
        <translation>{value} das barras são emendadas na mesma seção e, sob tração, o máximo é {limit}. Defase as emendas ou use luvas.</translation>
    </message>
    <message>
        <source>Spacing of the ties&apos; legs across the width</source>
        <translation>Espaçamento transversal entre ramos dos estribos</translation>
    </message>
    <message>
        <source>{load}, {direction}: the ties&apos; legs are {value} apart across the width, more than the {limit} that the shear allows. Add cross-ties, with bars to hold them.</source>
        <translation>{load}, {direction}: os ramos dos estribos distam {value} na largura, mais que os {limit} que a força cortante permite. Acrescente grampos, com barras que os prendam.</translation>
    </message>
    <message>
        <source>A design load that gives no sway moments about {axis}, such as {load}, has all its end moments magnified as sway moments.</source>
        <translation>Uma carga de cálculo sem momentos de deslocamento em torno de {axis}, como {load}, tem todos os momentos de extremidade amplificados como momentos de deslocamento.</translation>
    </message>
    <message>
        <source>lean of the storey</source>
        <translation>desaprumo global</translation>
    </message>
    <message>
        <source>Only the column&apos;s own imperfection is added. The moments from the lean of the whole frame must be in the loads.</source>
        <translation>Só se acrescenta a imperfeição do próprio pilar. Os momentos do desaprumo da estrutura devem estar nas cargas.</translation>
    </message>
    <message>
        <source>Stress of large bars that are lapped</source>
        <translation>Tensão nas barras grossas emendadas por traspasse</translation>
    </message>
    <message>
        <source>Bars above 32 mm may be lapped only in a section of 1 m or more, or up to a stress of {limit}. These reach {value}. Use couplers or thinner bars.</source>
        <translation>Barras acima de 32 mm só podem ser emendadas por traspasse em seções de 1 m ou mais, ou até a tensão de {limit}. Estas chegam a {value}. Use luvas ou barras mais finas.</translation>
    </message>
    <message>
        <source>large bars</source>
        <translation>barras grossas</translation>
    </message>
    <message>
        <source>αcw below 1 under heavy compression with no prestress</source>
        <translation>αcw menor que 1 sob forte compressão sem protensão</translation>
    </message>
    <message>
        <source>αcw = 1</source>
        <translation>αcw = 1</translation>
    </message>
    <message>
        <source>Take αcw as 1 under any compression, as 6.2.3 recommends with no prestress</source>
        <translation>Adotar αcw = 1 sob qualquer compressão, como 6.2.3 recomenda sem protensão</translation>
    </message>
    <message>
        <source>Eccentricity of the quasi-permanent loads</source>
        <translation>Excentricidade das cargas quase permanentes</translation>
    </message>
    <message>
        <source>With the minimum envelope, the applied moments and the ellipse of minimum moments are separate conditions; the ellipse is amplified, with α_b = 1, where λ &gt; 35. A cantilever adds the imperfection to M_A; a braced plane above λ_1 takes at least the total that the imperfection alone gives, unless the minimum moment is chosen alone.</source>
        <translation>Com a envoltória mínima, os momentos aplicados e a elipse de momentos mínimos são condições separadas; a elipse é amplificada, com α_b = 1, onde λ &gt; 35. No pilar em balanço, a imperfeição é somada a M_A; um plano contraventado acima de λ_1 recebe pelo menos o total devido só à imperfeição, salvo quando se escolhe só o momento mínimo.</translation>
    </message>
    <message>
        <source>Table 8.1 of NBR 6118 starts at an age of 5 days.</source>
        <translation>A Tabela 8.1 da NBR 6118 começa na idade de 5 dias.</translation>
    </message>
    <message>
        <source>Table 8.1, at a size of 20 cm</source>
        <translation>Tabela 8.1, com espessura fictícia de 20 cm</translation>
    </message>
    <message>
        <source>Table 8.1, at a size of 60 cm</source>
        <translation>Tabela 8.1, com espessura fictícia de 60 cm</translation>
    </message>
    <message>
        <source>share of bars lapped</source>
        <translation>proporção de barras emendadas</translation>
    </message>
    <message>
        <source>Table 9.3 gives no limit for indented bars.</source>
        <translation>A Tabela 9.3 não dá limite para barras entalhadas.</translation>
    </message>
    <message>
        <source>The shear needs closer legs</source>
        <translation>A força cortante exige ramos mais próximos</translation>
    </message>
    <message>
        <source>Minimum moment alone</source>
        <translation>Só o momento mínimo</translation>
    </message>
    <message>
        <source>Let the minimum envelope stand for a braced column&apos;s imperfection, as 11.3.3.4.3 allows, with no N·ea beside it</source>
        <translation>Deixar a envoltória mínima substituir a imperfeição de um pilar contraventado, como 11.3.3.4.3 permite, sem N·ea ao lado</translation>
    </message>
    <message>
        <source>N·ea beside the minimum envelope</source>
        <translation>N·ea ao lado da envoltória mínima</translation>
    </message>
    <message>
        <source>Above a slenderness of 90 the standard column does not cover moments about both axes. Use the general method.</source>
        <translation>Acima da esbeltez 90, o pilar-padrão não cobre momentos em torno dos dois eixos. Use o método geral.</translation>
    </message>
    <message>
        <source>No layout passes in every column of the group “{group}”, since none passes in “{column}”.</source>
        <translation>Nenhum arranjo atende em todos os pilares do grupo “{group}”, pois nenhum atende em “{column}”.</translation>
    </message>
    <message>
        <source>The column fails only by a default that is stricter than the code&apos;s letter: {default}. It passes with the option “{label}” ({option}).</source>
        <translation>O pilar só é reprovado por um padrão mais rigoroso que a letra da norma: {default}. Ele passa com a opção “{label}” ({option}).</translation>
    </message>
    <message>
        <source>Design loads: {n} with {m} about {axis} under {load}, against {otherN} with {otherM} under {otherLoad}.</source>
        <translation>Esforços de cálculo: {n} com {m} em torno de {axis} em {load}, contra {otherN} com {otherM} em {otherLoad}.</translation>
    </message>
    <message>
        <source>Imperfections and minimum moments add {m} about {axis}, against {otherM}.</source>
        <translation>Imperfeições e momentos mínimos somam {m} em torno de {axis}, contra {otherM}.</translation>
    </message>
    <message>
        <source>Imperfections and minimum moments add {m} about {axis}, against {otherM}, but not on this code&apos;s governing section.</source>
        <translation>Imperfeições e momentos mínimos somam {m} em torno de {axis}, contra {otherM}, mas não na seção crítica desta norma.</translation>
    </message>
    <message>
        <source>Imperfections and minimum moments add {m} about {axis}, against {otherM} that the reference&apos;s governing section does not carry.</source>
        <translation>Imperfeições e momentos mínimos somam {m} em torno de {axis}, contra {otherM}, que não atua na seção crítica da referência.</translation>
    </message>
    <message>
        <source>Second-order effects add {m} about {axis}, against {otherM}.</source>
        <translation>Os efeitos de 2ª ordem somam {m} em torno de {axis}, contra {otherM}.</translation>
    </message>
    <message>
        <source>Second-order effects add {m} about {axis}, against {otherM}: the slenderness is {slenderness}, and its limit {limit}, against {otherLimit}.</source>
        <translation>Os efeitos de 2ª ordem somam {m} em torno de {axis}, contra {otherM}: a esbeltez é {slenderness}, e seu limite, {limit}, contra {otherLimit}.</translation>
    </message>
    <message>
        <source>A wall&apos;s strip or another combination has the largest section ratio. Under the governing combination the whole section has {ratio}, against {otherRatio}.</source>
        <translation>Uma faixa do pilar-parede ou outra combinação tem a maior razão da seção. Na combinação crítica, a seção inteira tem {ratio}, contra {otherRatio}.</translation>
    </message>
    <message>
        <source>The storey&apos;s drift would relieve the column under this combination, so the moments that it would lower are taken without it.</source>
        <translation>O deslocamento do pavimento aliviaria o pilar nesta combinação; por isso, os momentos que ele reduziria são tomados sem ele.</translation>
    </message>
    <message>
        <source>The imported member seems drawn from the top down: its compression grows towards the top, or its moment does. A cantilever is fixed at the bottom, so import it again with station 0 as the top if that is so.</source>
        <translation>A barra importada parece ter sido desenhada de cima para baixo: a compressão, ou o momento, cresce em direção ao topo. Um pilar em balanço é engastado na base; se for esse o caso, importe de novo com a posição 0 no topo.</translation>
    </message>
    <message>
        <source>The imported moments put y along local 2 and x along local 3, which shows the section from below, and this section is not symmetric. If it is drawn in plan, import again with My reversed (y along local 2) or the axes swapped (x along local 2).</source>
        <translation>Os momentos importados põem y no eixo local 2 e x no eixo local 3, o que mostra a seção vista de baixo, e esta seção não é simétrica. Se ela foi desenhada em planta, importe de novo com My invertido (y no eixo local 2) ou com os eixos trocados (x no eixo local 2).</translation>
    </message>
    <message>
        <source>The imported moments have the signs of a table that Prumo does not know, and this section is not symmetric. Check that a positive Mx compresses the +y face, and a positive My the +x face.</source>
        <translation>Os momentos importados têm os sinais de uma tabela que o Prumo não conhece, e esta seção não é simétrica. Confira se Mx positivo comprime a face +y e My positivo, a face +x.</translation>
    </message>
    <message>
        <source>These loads were imported with other axes or signs than the project&apos;s import before.</source>
        <translation>Estas cargas foram importadas com eixos ou sinais diferentes dos da importação anterior do projeto.</translation>
    </message>
    <message>
        <source>The imported loads pull this column more than they compress it. Check the table&apos;s sign of compression.</source>
        <translation>As cargas importadas tracionam este pilar mais do que o comprimem. Confira o sinal da compressão na tabela.</translation>
    </message>
    <message>
        <source>The table did not say whether loads such as {subject} are factored. They were imported as design loads, which get no factor.</source>
        <translation>A tabela não dizia se cargas como {subject} já estão majoradas. Elas foram importadas como cargas de cálculo, que não recebem coeficiente.</translation>
    </message>
    <message>
        <source>The table gave this column no rows for cases that other members have: {subject}.</source>
        <translation>A tabela não trouxe, para este pilar, casos que as outras barras têm: {subject}.</translation>
    </message>
    <message>
        <source>The table did not give {subject} at both ends. The forces at the other end may be worse.</source>
        <translation>A tabela não trouxe {subject} nas duas extremidades. Os esforços na outra extremidade podem ser piores.</translation>
    </message>
    <message>
        <source>{subject} was imported without its other row, Max or Min, so the other extreme of N is not checked.</source>
        <translation>{subject} foi importada sem a outra linha, Max ou Min, e por isso o outro extremo de N não é verificado.</translation>
    </message>
    <message>
        <source>An end moment of {subject} was an empty cell, and was imported as 0. If the cell was merged with the one above, give it that moment.</source>
        <translation>Um momento de extremidade de {subject} estava em uma célula vazia e foi importado como 0. Se a célula estava mesclada com a de cima, informe esse momento.</translation>
    </message>
    <message>
        <source>Loads such as {subject} were imported from rows or columns that the workbook hides. Check that they are current.</source>
        <translation>Cargas como {subject} foram importadas de linhas ou colunas ocultas da planilha. Confira se estão atualizadas.</translation>
    </message>
    <message>
        <source>Other sheets of the workbook hold forces too, and were not imported: {subject}.</source>
        <translation>Outras planilhas da pasta de trabalho também têm esforços e não foram importadas: {subject}.</translation>
    </message>
    <message>
        <source>The table also has a member named &quot;{subject}&quot;, whose loads went to no column.</source>
        <translation>A tabela também tem uma barra chamada &quot;{subject}&quot;, cujas cargas não foram para nenhum pilar.</translation>
    </message>
    <message>
        <source>The imported member is {length} long, which is more than this column&apos;s length.</source>
        <translation>A barra importada tem {length}, mais do que o comprimento deste pilar.</translation>
    </message>
    <message>
        <source>{load} is marked as reversible, but a design load is checked only as it stands. Add the reversed load too.</source>
        <translation>{load} está marcada como reversível, mas uma carga de cálculo só é verificada como foi dada. Acrescente também a carga invertida.</translation>
    </message>
    <message>
        <source>{load} gives a shear of {given} along {axis}, but its moments imply {implied}. The given one is checked.</source>
        <translation>{load} dá uma força cortante de {given} na direção {axis}, mas seus momentos implicam {implied}. Verifica-se a que foi dada.</translation>
    </message>
    <message>
        <source>{load} is named like an unfactored case, but it is a design load, which is checked alone and with no factor. Give it its kind, or another name.</source>
        <translation>{load} tem nome de caso sem majoração, mas é uma carga de cálculo, verificada isoladamente e sem coeficiente. Informe o seu tipo ou dê-lhe outro nome.</translation>
    </message>
    <message>
        <source>Every load is named like a service combination, as {load} is, and gets no factor. The check needs the ultimate combinations.</source>
        <translation>Todas as cargas têm nome de combinação de serviço, como {load}, e não são majoradas. A verificação precisa das combinações últimas.</translation>
    </message>
    <message>
        <source>{load} shares the group &quot;{group}&quot; with a permanent load, and a group is for loads that never act together. Clear the group unless that is meant.</source>
        <translation>{load} está no grupo &quot;{group}&quot; com uma carga permanente, e um grupo reúne cargas que nunca atuam juntas. Apague o grupo, a menos que seja essa a intenção.</translation>
    </message>
    <message>
        <source>Slenderness and design moments are about the principal axes, turned {angle} anticlockwise from x and y. So small a turn lengthens the shorter effective length only part of the way to the larger.</source>
        <translation>A esbeltez e os momentos de cálculo referem-se aos eixos principais, girados {angle} no sentido anti-horário a partir de x e y. Um giro tão pequeno só aproxima em parte o menor comprimento equivalente do maior.</translation>
    </message>
    <message>
        <source>The column has sway data about {axis}, but its support there is not &quot;sway&quot;, so no moment is magnified for the storey&apos;s drift.</source>
        <translation>O pilar tem dados de deslocamento em torno de {axis}, mas seu vínculo nesse eixo não é de nós móveis; por isso, nenhum momento é amplificado pelo deslocamento do pavimento.</translation>
    </message>
    <message>
        <source>serviceability</source>
        <translation>estados-limites de serviço</translation>
    </message>
    <message>
        <source>The top of this column drifts. Its drift and cracks in service are not checked.</source>
        <translation>O topo deste pilar se desloca. O deslocamento e a fissuração em serviço não são verificados.</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>pressão de contato</translation>
    </message>
    <message>
        <source>This column is wider than the one below. The bearing where its load passes into that one is not checked.</source>
        <translation>Este pilar é mais largo que o de baixo. A pressão de contato onde sua carga passa para ele não é verificada.</translation>
    </message>
    <message>
        <source>The loads can act in more than {most} ways. All were tried, and only the worst and the extreme combinations are listed.</source>
        <translation>As cargas podem atuar de mais de {most} maneiras. Todas foram testadas, e só se listam as combinações piores e as extremas.</translation>
    </message>
    <message>
        <source>The loads can act in too many ways to try them all. The worst combination was found by a search, which can fall slightly short of the true worst.</source>
        <translation>As cargas podem atuar de maneiras demais para testar todas. A pior combinação foi encontrada por uma busca, que pode ficar um pouco aquém da verdadeira.</translation>
    </message>
    <message>
        <source>The heaviest layout that the code&apos;s limits on the bars&apos; size, spacing and area leave room for is {bars}, or {steel}, and this section needs about {needed}.</source>
        <translation>O arranjo mais pesado que cabe nos limites de diâmetro, espaçamento e área da norma é {bars}, ou {steel}, e esta seção precisa de cerca de {needed}.</translation>
    </message>
    <message>
        <source>Not even the lightest layout fits inside the cover, with the least bars and the spacing that the code asks for.</source>
        <translation>Nem o arranjo mais leve cabe dentro do cobrimento, com o mínimo de barras e o espaçamento que a norma exige.</translation>
    </message>
    <message>
        <source>No amount of steel would make this section stand.</source>
        <translation>Nenhuma armadura faria esta seção resistir.</translation>
    </message>
    <message>
        <source>No section within these ranges passes. Widen the ranges. The largest is {b} × {h}, with concrete of {fck}:</source>
        <translation>Nenhuma seção dentro destes intervalos atende. Amplie os intervalos. A maior é {b} × {h}, com concreto de {fck}:</translation>
    </message>
    <message>
        <source>no visible line closes into an outline. Make the ends of its lines meet, with no gap, overshoot or branch, and redraw any spline as arcs.</source>
        <translation>nenhuma linha visível fecha um contorno. Faça as pontas das linhas se encontrarem, sem folga, sobra ou ramificação, e redesenhe as splines com arcos.</translation>
    </message>
    <message>
        <source>the file was only partly written: {cause}. The whole new file is {rescue}.</source>
        <translation>o arquivo foi gravado só em parte: {cause}. O novo arquivo completo é {rescue}.</translation>
    </message>
    <message>
        <source>the row {load} was taken as a load. Remove it if it only sums the others.</source>
        <translation>a linha {load} foi lida como uma carga. Remova-a se for apenas a soma das outras.</translation>
    </message>
    <message>
        <source>this is no known layout, so its sign of compression is not known.</source>
        <translation>este formato não é conhecido, e por isso não se sabe o sinal da compressão.</translation>
    </message>
    <message>
        <source>every case of these members was left out, so they get no loads: {names}.</source>
        <translation>todos os casos destas barras ficaram de fora, e elas não recebem cargas: {names}.</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>pilares</translation>
    </message>
    <message>
        <source>Sway Mx at the top</source>
        <translation>Mx desl. no topo</translation>
    </message>
    <message>
        <source>Sway Mx at the bottom</source>
        <translation>Mx desl. na base</translation>
    </message>
    <message>
        <source>Sway My at the top</source>
        <translation>My desl. no topo</translation>
    </message>
    <message>
        <source>Sway My at the bottom</source>
        <translation>My desl. na base</translation>
    </message>
    <message>
        <source>the first column of numbers counts the rows, and would be taken as N. Copy the headings too, or leave that column out.</source>
        <translation>a primeira coluna de números apenas numera as linhas, e seria lida como N. Copie também os cabeçalhos, ou deixe essa coluna de fora.</translation>
    </message>
    <message>
        <source>these cases are shown as live loads only until their kind is given: {cases}.</source>
        <translation>estes casos aparecem como cargas acidentais apenas até que o seu tipo seja informado: {cases}.</translation>
    </message>
    <message>
        <source>these cases may be unfactored, and the table does not give their kinds: {cases}.</source>
        <translation>estes casos podem estar sem majoração, e a tabela não informa o seu tipo: {cases}.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; looks like a load, but its cells are not parted as those of the other rows are.</source>
        <translation>&quot;{text}&quot; parece uma carga, mas suas células não estão separadas como as das outras linhas.</translation>
    </message>
    <message>
        <source>a second table of forces starts here, with its columns in another order or in other units. Import each table from a file of its own.</source>
        <translation>aqui começa uma segunda tabela de esforços, com as colunas em outra ordem ou em outras unidades. Importe cada tabela de um arquivo próprio.</translation>
    </message>
    <message>
        <source>a load is listed twice, so the rows seem to be those of two members.</source>
        <translation>uma carga aparece duas vezes; as linhas parecem ser de duas barras.</translation>
    </message>
    <message>
        <source>two members seem to share a name, or a load is listed twice, in: {names}.</source>
        <translation>duas barras parecem ter o mesmo nome, ou uma carga aparece duas vezes, em: {names}.</translation>
    </message>
    <message>
        <source>these columns may hold forces, and are not used: {headings}.</source>
        <translation>estas colunas podem conter esforços e não estão sendo usadas: {headings}.</translation>
    </message>
    <message>
        <source>these columns seem to give each row&apos;s case, kind or step, and are not used: {headings}.</source>
        <translation>estas colunas parecem dar o caso, o tipo ou o passo de cada linha e não estão sendo usadas: {headings}.</translation>
    </message>
    <message>
        <source>these columns were left out by choice: {headings}.</source>
        <translation>estas colunas foram ignoradas por escolha do usuário: {headings}.</translation>
    </message>
    <message>
        <source>storeys</source>
        <translation>pavimentos</translation>
    </message>
    <message>
        <source>the project would be too large to open again: a file may have {limit} MB and {values} values. Keep part of it in another file.</source>
        <translation>o projeto ficaria grande demais para ser reaberto: um arquivo pode ter {limit} MB e {values} valores. Guarde parte dele em outro arquivo.</translation>
    </message>
    <message>
        <source>With its bars where they are, {name} needs {required} of steel to stand. It has {provided}, and the code&apos;s limit is {share}, or {maximum}.</source>
        <translation>Com as barras onde estão, {name} precisa de {required} de armadura para resistir. Tem {provided}, e o máximo da norma é {share}, ou {maximum}.</translation>
    </message>
    <message>
        <source>With its bars where they are, no amount of steel makes {name} stand by this method.</source>
        <translation>Com as barras onde estão, nenhuma armadura faz {name} resistir por este método.</translation>
    </message>
    <message>
        <source>cell {cell} holds a date or a time. Format it as a number or as text, and type its value again.</source>
        <translation>a célula {cell} tem uma data ou hora. Formate-a como número ou texto e digite o valor de novo.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number or a name: cell {cell} holds a formula that was not calculated. Recalculate the workbook in a spreadsheet program, and save it.</source>
        <translation>&quot;{text}&quot; não é um número nem um nome: a célula {cell} tem uma fórmula que não foi calculada. Recalcule a pasta de trabalho em um programa de planilhas e salve-a.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number or a name: cell {cell} holds a spreadsheet&apos;s error.</source>
        <translation>&quot;{text}&quot; não é um número nem um nome: a célula {cell} tem um erro de planilha.</translation>
    </message>
    <message>
        <source>Governing axis</source>
        <translation>Eixo crítico</translation>
    </message>
    <message>
        <source>In steps I to III and VI, x and y stand for those axes. Steps IV and V use the axes of the drawing.</source>
        <translation>Nas etapas I a III e VI, x e y representam esses eixos. As etapas IV e V usam os eixos do desenho.</translation>
    </message>
    <message>
        <source>Range of b</source>
        <translation>Intervalo de b</translation>
    </message>
    <message>
        <source>Aggregate size</source>
        <translation>Dimensão do agregado</translation>
    </message>
    <message>
        <source>Concrete strength, fck</source>
        <translation>Resistência do concreto, fck</translation>
    </message>
    <message>
        <source>Range of fck</source>
        <translation>Intervalo de fck</translation>
    </message>
    <message>
        <source>Range of h</source>
        <translation>Intervalo de h</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Lance</translation>
    </message>
    <message>
        <source>ΣPu/ΣPc, about {axis}</source>
        <translation>ΣPu/ΣPc (M{axis})</translation>
    </message>
    <message>
        <source>γz, about {axis}</source>
        <translation>γz (M{axis})</translation>
    </message>
    <message>
        <source>Effective length about {axis}</source>
        <translation>Comprimento equivalente em torno de {axis}</translation>
    </message>
    <message>
        <source>Braced effective length about {axis}</source>
        <translation>Comprimento equivalente de nós fixos em torno de {axis}</translation>
    </message>
    <message>
        <source>Stability index Q, about {axis}</source>
        <translation>Índice de estabilidade Q, em torno de {axis}</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Valores unitários</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Target β</source>
        <translation>β alvo</translation>
    </message>
    <message>
        <source>Random variables</source>
        <translation>Variáveis aleatórias</translation>
    </message>
    <message>
        <source>Width, b</source>
        <translation>Largura, b</translation>
    </message>
    <message>
        <source>Diameter of the section</source>
        <translation>Diâmetro da seção</translation>
    </message>
    <message>
        <source>Depth, h</source>
        <translation>Altura, h</translation>
    </message>
    <message>
        <source>Hole {number}</source>
        <translation>Furo {number}</translation>
    </message>
    <message>
        <source>Laps</source>
        <translation>Traspasses</translation>
    </message>
    <message>
        <source>Lap length</source>
        <translation>Traspasse</translation>
    </message>
    <message>
        <source>Bars lapped</source>
        <translation>Emendadas</translation>
    </message>
    <message>
        <source>Pattern of the bars</source>
        <translation>Disposição das barras</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Yield strength of the ties</source>
        <translation>Resistência ao escoamento dos estribos</translation>
    </message>
    <message>
        <source>Steel modulus, Es</source>
        <translation>Módulo do aço, Es</translation>
    </message>
    <message>
        <source>Steel strength, fyk</source>
        <translation>Resistência do aço, fyk</translation>
    </message>
    <message>
        <source>M{axis} bottom</source>
        <translation>M{axis} base</translation>
    </message>
    <message>
        <source>M{axis} sway bottom</source>
        <translation>M{axis} desl. base</translation>
    </message>
    <message>
        <source>M{axis} mid</source>
        <translation>M{axis} meio</translation>
    </message>
    <message>
        <source>M{axis} top</source>
        <translation>M{axis} topo</translation>
    </message>
    <message>
        <source>M{axis} sway top</source>
        <translation>M{axis} desl. topo</translation>
    </message>
    <message>
        <source>Sustained ratio</source>
        <translation>Parcela de longa duração</translation>
    </message>
    <message>
        <source>Load “{name}”</source>
        <translation>Carga “{name}”</translation>
    </message>
    <message>
        <source>hidden sheets hold forces, and were not read: {names}. To read one, name it with --sheet.</source>
        <translation>há planilhas ocultas com esforços, que não foram lidas: {names}. Para ler uma delas, indique-a com --sheet.</translation>
    </message>
    <message>
        <source>Give a column the loads of every member that has its name</source>
        <translation>Dá ao pilar as cargas de todas as barras que têm o seu nome</translation>
    </message>
    <message>
        <source>Leave out a column that may hold forces, such as torsion; may be repeated</source>
        <translation>Ignora uma coluna que pode conter esforços, como a de torção; pode ser repetido</translation>
    </message>
    <message>
        <source>{question} Give each its field with --map FIELD=HEADING, such as --map mx=M3, or leave it out with --ignore HEADING.</source>
        <translation>{question} Indique o campo de cada uma com --map CAMPO=CABEÇALHO, como --map mx=M3, ou ignore-a com --ignore CABEÇALHO.</translation>
    </message>
    <message>
        <source>{question} Give it with --compression.</source>
        <translation>{question} Informe-o com --compression.</translation>
    </message>
    <message>
        <source>{question} Tell them apart with --map member=HEADING, storey=HEADING or load=HEADING, or check one column for the loads of each with --join-members.</source>
        <translation>{question} Diferencie-as com --map member=CABEÇALHO, storey=CABEÇALHO ou load=CABEÇALHO, ou verifique um só pilar para as cargas de cada uma com --join-members.</translation>
    </message>
    <message>
        <source>Cross-ties added for shear</source>
        <translation>Grampos acrescentados para a força cortante</translation>
    </message>
    <message>
        <source>The shear {direction} needs the ties&apos; legs closer across the width. Cross-ties added to each set, and counted in the check: {count}.</source>
        <translation>A força cortante {direction} exige ramos de estribos mais próximos na largura. Grampos acrescentados a cada camada e considerados na verificação: {count}.</translation>
    </message>
    <message>
        <source>Every variable load may be absent. Loads of one group never act together. Winds form one group and act in either sense, unless marked otherwise. Live loads of one category lead together, and permanent loads share one factor unless independent.</source>
        <translation>Toda ação variável pode estar ausente. As ações de um mesmo grupo nunca atuam juntas. Os ventos formam um grupo e atuam nos dois sentidos, salvo indicação em contrário. As cargas acidentais de uma categoria são tomadas juntas como ação variável principal, e as permanentes têm um único coeficiente, salvo se independentes.</translation>
    </message>
    <message>
        <source>Unfactored cases were left out of the import, yet with the permanent loads they exceed every combination of this column: {subject}. The table&apos;s combinations may be incomplete.</source>
        <translation>Casos não majorados ficaram fora da importação, mas, somados às cargas permanentes, superam todas as combinações deste pilar: {subject}. As combinações da tabela podem estar incompletas.</translation>
    </message>
    <message>
        <source>Rows above the table&apos;s headings look like loads, and were not imported.</source>
        <translation>Linhas acima dos cabeçalhos da tabela parecem cargas e não foram importadas.</translation>
    </message>
    <message>
        <source>The permanent loads {first} and {second} share the group &quot;{group}&quot;, so they never add up. Clear the group, or if that is meant, begin both names with the group&apos;s.</source>
        <translation>As cargas permanentes {first} e {second} estão no grupo &quot;{group}&quot; e por isso nunca se somam. Apague o grupo ou, se for essa a intenção, comece os dois nomes com o do grupo.</translation>
    </message>
    <message>
        <source>The curvature method does not apply to this slenderness or to steel that is not symmetric, so the general method was used.</source>
        <translation>O método da curvatura não se aplica a esta esbeltez ou a armadura não simétrica; por isso foi usado o método geral.</translation>
    </message>
    <message>
        <source>{load} gives a shear of {given} along {axis}, but a moment of only {moment} with it. A shear adds no moment: give the moments that it causes.</source>
        <translation>{load} informa força cortante de {given} na direção {axis}, mas com ela um momento de apenas {moment}. A força cortante não acrescenta momento: informe os momentos que ela causa.</translation>
    </message>
    <message>
        <source>The shears of {load} and {other} along {axis} have opposite signs, and cancel, though their moments add. Check the signs.</source>
        <translation>As forças cortantes de {load} e {other} na direção {axis} têm sinais opostos e se anulam, embora seus momentos se somem. Confira os sinais.</translation>
    </message>
    <message>
        <source>Group of alternatives</source>
        <translation>Grupo de alternativas</translation>
    </message>
    <message>
        <source>the column {headings} is not used. Make it the field &quot;group&quot; only if the loads of a group never act together; left out, they add up.</source>
        <translation>a coluna {headings} não é usada. Associe-a ao campo &quot;group&quot; só se as cargas de um grupo nunca atuam juntas; sem ela, as cargas se somam.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Resistência</translation>
    </message>
    <message>
        <source>Detailing</source>
        <translation>Detalhamento</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Cisalhamento</translation>
    </message>
    <message>
        <source>NOT CHECKED</source>
        <translation>NÃO VERIFICADO</translation>
    </message>
    <message>
        <source>NEEDS INPUT</source>
        <translation>FALTAM DADOS</translation>
    </message>
    <message>
        <source>no encoding is named &quot;{encoding}&quot;. Usual ones are UTF-8, UTF-16LE and windows-1252.</source>
        <translation>nenhuma codificação se chama &quot;{encoding}&quot;. As usuais são UTF-8, UTF-16LE e windows-1252.</translation>
    </message>
    <message>
        <source>this is not text in {encoding}. Choose another encoding.</source>
        <translation>isto não é texto em {encoding}. Escolha outra codificação.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>The column&apos;s name</source>
        <translation>O nome do pilar</translation>
    </message>
    <message>
        <source>The stack of columns that it belongs to, if any</source>
        <translation>A prumada a que o pilar pertence, se houver</translation>
    </message>
    <message>
        <source>Its place in that stack</source>
        <translation>Sua posição nessa prumada</translation>
    </message>
    <message>
        <source>The design code</source>
        <translation>A norma de projeto</translation>
    </message>
    <message>
        <source>How second-order effects are found</source>
        <translation>Como os efeitos de 2ª ordem são calculados</translation>
    </message>
    <message>
        <source>Concrete, fck</source>
        <translation>Concreto, fck</translation>
    </message>
    <message>
        <source>Characteristic, or specified, compressive strength of the concrete</source>
        <translation>Resistência característica, ou especificada, do concreto à compressão</translation>
    </message>
    <message>
        <source>Creep, φ</source>
        <translation>Fluência, φ</translation>
    </message>
    <message>
        <source>Aggregate</source>
        <translation>Agregado</translation>
    </message>
    <message>
        <source>Largest size of the aggregate, which sets the least space between bars</source>
        <translation>Dimensão máxima do agregado, que define o espaçamento mínimo entre barras</translation>
    </message>
    <message>
        <source>Steel, fyk</source>
        <translation>Aço, fyk</translation>
    </message>
    <message>
        <source>Characteristic, or specified, yield strength of the bars</source>
        <translation>Resistência característica, ou especificada, das barras ao escoamento</translation>
    </message>
    <message>
        <source>Steel, Es</source>
        <translation>Aço, Es</translation>
    </message>
    <message>
        <source>Modulus of elasticity of the bars. Left empty, it is the code&apos;s</source>
        <translation>Módulo de elasticidade das barras. Se vazio, é o da norma</translation>
    </message>
    <message>
        <source>by code</source>
        <translation>da norma</translation>
    </message>
    <message>
        <source>Second-order, about {axis}</source>
        <translation>Já de 2ª ordem (M{axis})</translation>
    </message>
    <message>
        <source>The loads come from a second-order analysis of the frame, so their moments hold its drift</source>
        <translation>As cargas vêm de uma análise de 2ª ordem do pórtico; logo, seus momentos já incluem o efeito do deslocamento lateral</translation>
    </message>
    <message>
        <source>Q, about {axis}</source>
        <translation>Q (M{axis})</translation>
    </message>
    <message>
        <source>The storey&apos;s stability index, ΣPu·Δo/(Vus·lc), in its worst combination</source>
        <translation>O índice de estabilidade do pavimento, ΣPu·Δo/(Vus·lc), em sua pior combinação</translation>
    </message>
    <message>
        <source>The storey&apos;s factored load over its critical load. It serves where Q is not given or is above 1/3</source>
        <translation>A carga de cálculo do pavimento sobre sua carga crítica. É usada quando Q não é informado ou supera 1/3</translation>
    </message>
    <message>
        <source>The building&apos;s global stability coefficient</source>
        <translation>O coeficiente de estabilidade global do edifício</translation>
    </message>
    <message>
        <source>Braced le, about {axis}</source>
        <translation>le nós fixos (M{axis})</translation>
    </message>
    <message>
        <source>Effective length with the drift prevented, for the check along the column</source>
        <translation>Comprimento equivalente com o deslocamento lateral impedido, para a verificação ao longo do pilar</translation>
    </message>
    <message>
        <source>Length of the column. It may be empty when only the section is checked</source>
        <translation>Comprimento do pilar. Pode ficar vazio quando só a seção é verificada</translation>
    </message>
    <message>
        <source>Support, about {axis}</source>
        <translation>Apoio (M{axis})</translation>
    </message>
    <message>
        <source>How the ends are held in bending about {axis}. A cantilever is fixed at the bottom</source>
        <translation>Como as extremidades são vinculadas na flexão em torno de {axis}. O pilar em balanço é engastado na base</translation>
    </message>
    <message>
        <source>le, about {axis}</source>
        <translation>le (M{axis})</translation>
    </message>
    <message>
        <source>Effective length in bending about {axis}. Left empty, it follows the length and the support</source>
        <translation>Comprimento equivalente na flexão em torno de {axis}. Se vazio, decorre do comprimento e do apoio</translation>
    </message>
    <message>
        <source>From the face to the outside of the ties</source>
        <translation>Da face ao lado externo dos estribos</translation>
    </message>
    <message>
        <source>The diameter of the ties&apos; bar</source>
        <translation>O diâmetro da barra dos estribos</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaçamento</translation>
    </message>
    <message>
        <source>The ties&apos; spacing along the column, or the spiral&apos;s pitch</source>
        <translation>O espaçamento dos estribos ao longo do pilar, ou o passo da espiral</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Escoamento</translation>
    </message>
    <message>
        <source>The ties&apos; characteristic yield strength</source>
        <translation>A resistência característica dos estribos ao escoamento</translation>
    </message>
    <message>
        <source>A continuous spiral instead of hoops, in a circle or a ring</source>
        <translation>Uma espiral contínua em vez de estribos isolados, em seção circular ou anelar</translation>
    </message>
    <message>
        <source>Cross-ties</source>
        <translation>Grampos</translation>
    </message>
    <message>
        <source>Place cross-ties wherever the code asks for them</source>
        <translation>Coloca estribos suplementares (grampos) onde a norma os exigir</translation>
    </message>
    <message>
        <source>The share of the bars that lap at one level: 0 for couplers. Left empty, laps are not checked</source>
        <translation>A proporção de barras emendadas por traspasse na mesma seção: 0 para luvas. Se vazia, os traspasses não são verificados</translation>
    </message>
    <message>
        <source>The length as built. Left empty, the findings give the one that the code needs</source>
        <translation>O comprimento executado. Se vazio, os avisos indicam o que a norma exige</translation>
    </message>
    <message>
        <source>The end moment about {axis} that comes from the storey&apos;s drift. It adds to the other moment at that end. With both ends empty, all the moments of a design load or a wind count as sway; type 0 if none does</source>
        <translation>O momento de extremidade em torno de {axis} devido ao deslocamento do pavimento. Soma-se ao outro momento dessa extremidade. Com as duas extremidades vazias, todos os momentos de uma carga de cálculo ou de um vento contam como de deslocamento; digite 0 se nenhum for</translation>
    </message>
    <message>
        <source>Axial force; compression is positive</source>
        <translation>Força normal; a compressão é positiva</translation>
    </message>
    <message>
        <source>First-order moment about {axis} at the top. Positive compresses the +{other} face; the same sign at both ends is single curvature</source>
        <translation>Momento de 1ª ordem em torno de {axis} no topo. Positivo comprime a face +{other}; sinais iguais nas duas extremidades indicam curvatura simples</translation>
    </message>
    <message>
        <source>First-order moment about {axis} at the bottom. Positive compresses the +{other} face; the same sign at both ends is single curvature</source>
        <translation>Momento de 1ª ordem em torno de {axis} na base. Positivo comprime a face +{other}; sinais iguais nas duas extremidades indicam curvatura simples</translation>
    </message>
    <message>
        <source>First-order moment about {axis} at mid-height, under a transverse load. Empty for none</source>
        <translation>Momento de 1ª ordem em torno de {axis} a meia altura, sob carga transversal. Vazio se não houver</translation>
    </message>
    <message>
        <source>Shear along {axis}. Left empty, it follows from the moments</source>
        <translation>Força cortante na direção {axis}. Se vazia, decorre dos momentos</translation>
    </message>
    <message>
        <source>The load&apos;s name</source>
        <translation>O nome da carga</translation>
    </message>
    <message>
        <source>A design load is already factored. The other kinds are characteristic, and the code combines them</source>
        <translation>A carga de cálculo já está ponderada. Os outros tipos são característicos, e a norma os combina</translation>
    </message>
    <message>
        <source>Sustained
ratio</source>
        <translation>Longa
duração</translation>
    </message>
    <message>
        <source>The share of a design load that lasts, from 0 to 1</source>
        <translation>A parcela de longa duração de uma carga de cálculo, de 0 a 1</translation>
    </message>
    <message>
        <source>From an
envelope</source>
        <translation>De
envoltória</translation>
    </message>
    <message>
        <source>The forces are the extremes of an imported envelope, and need not act together</source>
        <translation>Os esforços são os extremos de uma envoltória importada e podem não ser concomitantes</translation>
    </message>
    <message>
        <source>Loads of one group never act together. Winds with no group share one</source>
        <translation>As cargas de um mesmo grupo nunca atuam juntas. Os ventos sem grupo formam um só</translation>
    </message>
    <message>
        <source>Reversible</source>
        <translation>Reversível</translation>
    </message>
    <message>
        <source>The load also acts with its signs reversed</source>
        <translation>A carga também atua com os sinais invertidos</translation>
    </message>
    <message>
        <source>This permanent load may be favourable while the others are not, or the other way round</source>
        <translation>Esta carga permanente pode ser favorável enquanto as outras não são, ou vice-versa</translation>
    </message>
    <message>
        <source>Strength
level</source>
        <translation>Valor
último</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoria</translation>
    </message>
    <message>
        <source>The use of the floor, which picks the combination factors ψ</source>
        <translation>O uso do pavimento, que define os fatores de combinação ψ</translation>
    </message>
    <message>
        <source>The project&apos;s name, also shown at the head of every page</source>
        <translation>O nome do projeto, mostrado também no cabeçalho de cada página</translation>
    </message>
    <message>
        <source>Who the memorial is for</source>
        <translation>A quem se destina o memorial</translation>
    </message>
    <message>
        <source>Who signs the memorial</source>
        <translation>Quem assina o memorial</translation>
    </message>
    <message>
        <source>The engineer&apos;s professional registration</source>
        <translation>O registro profissional do engenheiro, como o do CREA</translation>
    </message>
    <message>
        <source>The memorial&apos;s revision, shown at the foot of every page</source>
        <translation>A revisão do memorial, mostrada no rodapé de cada página</translation>
    </message>
    <message>
        <source>The date of issue, printed as you type it</source>
        <translation>A data de emissão, impressa como for digitada</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Price of concrete</source>
        <translation>Preço do concreto</translation>
    </message>
    <message>
        <source>Of a cubic metre of C30, in your currency</source>
        <translation>De um metro cúbico de C30, na sua moeda</translation>
    </message>
    <message>
        <source>Price of strength</source>
        <translation>Preço da resistência</translation>
    </message>
    <message>
        <source>What each MPa above 30 adds to the price of a cubic metre</source>
        <translation>Quanto cada MPa acima de 30 acrescenta ao preço do metro cúbico</translation>
    </message>
    <message>
        <source>Price of steel</source>
        <translation>Preço do aço</translation>
    </message>
    <message>
        <source>Of a kilogram, cut, bent and fixed</source>
        <translation>De um quilograma, cortado, dobrado e montado</translation>
    </message>
    <message>
        <source>Price of formwork</source>
        <translation>Preço da fôrma</translation>
    </message>
    <message>
        <source>Of a square metre</source>
        <translation>De um metro quadrado</translation>
    </message>
    <message>
        <source>Carbon of concrete</source>
        <translation>Carbono do concreto</translation>
    </message>
    <message>
        <source>Embodied in a cubic metre of C30, in kg CO₂e</source>
        <translation>Incorporado em um metro cúbico de C30, em kg CO₂e</translation>
    </message>
    <message>
        <source>Carbon of strength</source>
        <translation>Carbono da resistência</translation>
    </message>
    <message>
        <source>What each MPa above 30 adds to a cubic metre, in kg CO₂e</source>
        <translation>Quanto cada MPa acima de 30 acrescenta ao metro cúbico, em kg CO₂e</translation>
    </message>
    <message>
        <source>Carbon of steel</source>
        <translation>Carbono do aço</translation>
    </message>
    <message>
        <source>Embodied in a kilogram, in kg CO₂e</source>
        <translation>Incorporado em um quilograma, em kg CO₂e</translation>
    </message>
    <message>
        <source>The largest design moment about {axis}, with imperfections and second-order effects</source>
        <translation>O maior momento de cálculo em torno de {axis}, com imperfeições e efeitos de 2ª ordem</translation>
    </message>
    <message>
        <source>The governing combination is in bold</source>
        <translation>A combinação crítica está em negrito</translation>
    </message>
    <message>
        <source>The combination over the largest multiple of it that the column carries</source>
        <translation>A combinação sobre o maior múltiplo dela a que o pilar resiste</translation>
    </message>
    <message>
        <source>The total forces over the section&apos;s strength</source>
        <translation>Os esforços totais sobre a resistência da seção</translation>
    </message>
    <message>
        <source>The member&apos;s length; typed effective lengths keep their ratio to it</source>
        <translation>O comprimento do lance; os comprimentos equivalentes digitados mantêm a proporção</translation>
    </message>
    <message>
        <source>The side along x, of rectangles only</source>
        <translation>O lado na direção x, só de retângulos</translation>
    </message>
    <message>
        <source>The side along y, of rectangles only</source>
        <translation>O lado na direção y, só de retângulos</translation>
    </message>
    <message>
        <source>Encoding: {encoding}</source>
        <translation>Codificação: {encoding}</translation>
    </message>
    <message>
        <source>A text file&apos;s encoding, such as UTF-8 or windows-1250, where the one shown is wrong</source>
        <translation>A codificação de um arquivo de texto, como UTF-8 ou windows-1250, quando a mostrada está errada</translation>
    </message>
    <message>
        <source>residential live load</source>
        <translation>carga acidental residencial</translation>
    </message>
    <message>
        <source>storage live load</source>
        <translation>carga acidental de depósito</translation>
    </message>
    <message>
        <source>creep coefficient φ</source>
        <translation>coeficiente de fluência φ</translation>
    </message>
    <message>
        <source>sustained ratio</source>
        <translation>parcela de longa duração</translation>
    </message>
    <message>
        <source>it breaks a rule of the code</source>
        <translation>descumpre uma regra da norma</translation>
    </message>
    <message>
        <source>the analysis does not converge</source>
        <translation>a análise não converge</translation>
    </message>
    <message>
        <source>loads already factored</source>
        <translation>cargas já majoradas</translation>
    </message>
    <message>
        <source>the kinds that the names suggest</source>
        <translation>os tipos que os nomes sugerem</translation>
    </message>
    <message>
        <source>{load}: the section alone carries it, but with its length, imperfections and second-order effects the column does not.</source>
        <translation>{load}: a seção isolada resiste, mas o pilar, com seu comprimento, imperfeições e efeitos de segunda ordem, não.</translation>
    </message>
    <message>
        <source>Imported loads were removed by hand: {subject}.</source>
        <translation>Cargas importadas foram removidas à mão: {subject}.</translation>
    </message>
    <message>
        <source>Loads such as {load} are Max or Min rows of an envelope. The combinations of their extremes are checked too.</source>
        <translation>Cargas como {load} são linhas Max ou Min de uma envoltória. As combinações de seus extremos também são verificadas.</translation>
    </message>
    <message>
        <source>Imported loads were edited, and are no longer the table&apos;s: {loads}.</source>
        <translation>Cargas importadas foram editadas e já não são as da tabela: {loads}.</translation>
    </message>
    <message>
        <source>The effective length about {axis}, {le}, was typed when the length was {before}. It is now {length}.</source>
        <translation>O comprimento equivalente em torno de {axis}, {le}, foi digitado quando o comprimento era {before}. Agora ele é {length}.</translation>
    </message>
    <message>
        <source>The creep coefficient cannot be worked out. {cause}</source>
        <translation>Não é possível calcular o coeficiente de fluência. {cause}</translation>
    </message>
    <message>
        <source>The effective length about {axis} cannot be worked out. {cause}</source>
        <translation>Não é possível calcular o comprimento equivalente em torno de {axis}. {cause}</translation>
    </message>
    <message>
        <source>γz and Q about {axis} cannot be worked out. {cause}</source>
        <translation>Não é possível calcular γz e Q em torno de {axis}. {cause}</translation>
    </message>
    <message>
        <source>The lateral forces of {load} along {axis} give no moments. {cause}</source>
        <translation>Não é possível obter os momentos das forças laterais de {load} ao longo de {axis}. {cause}</translation>
    </message>
    <message>
        <source>The column&apos;s length leaves no clear height.</source>
        <translation>O comprimento do pilar não deixa altura livre.</translation>
    </message>
    <message>
        <source>This column is free to sway, so an end must be fixed or held by a beam.</source>
        <translation>Este pilar é deslocável; logo, uma extremidade deve ser engastada ou ligada a uma viga.</translation>
    </message>
    <message>
        <source>Give the column&apos;s length and supports first.</source>
        <translation>Informe antes o comprimento e os apoios do pilar.</translation>
    </message>
    <message>
        <source>In this direction the column is part of a sway frame. Take its moments from an analysis of the frame.</source>
        <translation>Nesta direção, o pilar faz parte de um pórtico de nós móveis. Obtenha seus momentos de uma análise do pórtico.</translation>
    </message>
    <message>
        <source>Global stability about {axis}</source>
        <translation>Estabilidade global em torno de {axis}</translation>
    </message>
    <message>
        <source>Lateral forces of {load}, along {axis}</source>
        <translation>Forças laterais de {load}, ao longo de {axis}</translation>
    </message>
    <message>
        <source>“{column}”, of the same group, passes with this layout only on a value that it does not state: {key}.</source>
        <translation>“{column}”, do mesmo grupo, só atende com este arranjo graças a um valor que não foi declarado: {key}.</translation>
    </message>
    <message>
        <source>this is not a text file, or its encoding cannot be told. Name one, such as windows-1252, or save the file as UTF-8.</source>
        <translation>este não é um arquivo de texto, ou não se reconhece sua codificação. Indique uma, como windows-1252, ou salve o arquivo em UTF-8.</translation>
    </message>
    <message>
        <source>as the bars</source>
        <translation>a das barras</translation>
    </message>
    <message>
        <source>H{axis} top</source>
        <translation>H{axis} topo</translation>
    </message>
    <message>
        <source>A force at the top, towards +{axis}. Its moments and shear follow the column, and add to those typed</source>
        <translation>Uma força no topo, no sentido +{axis}. Seus momentos e cortante acompanham o pilar e somam-se aos digitados</translation>
    </message>
    <message>
        <source>A uniform load along the height, towards +{axis}. Its moments and shear follow the column, and add to those typed</source>
        <translation>Uma carga uniforme ao longo da altura, no sentido +{axis}. Seus momentos e cortante acompanham o pilar e somam-se aos digitados</translation>
    </message>
    <message>
        <source>Inputs of the creep coefficient</source>
        <translation>Dados do coeficiente de fluência</translation>
    </message>
    <message>
        <source>Floor {number}, about x</source>
        <translation>Piso {number}, em torno de x</translation>
    </message>
    <message>
        <source>Floor {number}, about y</source>
        <translation>Piso {number}, em torno de y</translation>
    </message>
    <message>
        <source>Frame, about x</source>
        <translation>Pórtico, em torno de x</translation>
    </message>
    <message>
        <source>Frame, about y</source>
        <translation>Pórtico, em torno de y</translation>
    </message>
    <message>
        <source>Moment at mid-height</source>
        <translation>Momento a meia altura</translation>
    </message>
    <message>
        <source>Largest shear</source>
        <translation>Maior força cortante</translation>
    </message>
    <message>
        <source>Moment at the bottom</source>
        <translation>Momento na base</translation>
    </message>
    <message>
        <source>The bracing takes the force at the top.</source>
        <translation>O contraventamento absorve a força no topo.</translation>
    </message>
    <message>
        <source>Passes only with</source>
        <translation>Só atende com</translation>
    </message>
    <message>
        <source>the table replaces what was done by hand to these loads: {loads}.</source>
        <translation>a tabela substitui o que foi feito à mão nestas cargas: {loads}.</translation>
    </message>
    <message>
        <source>the value that these inputs give is typed as well. Keep one of the two.</source>
        <translation>o valor que estes dados fornecem também foi digitado. Mantenha um dos dois.</translation>
    </message>
    <message>
        <source>floors</source>
        <translation>pisos</translation>
    </message>
    <message>
        <source>only with {assumptions}</source>
        <translation>só com {assumptions}</translation>
    </message>
    <message>
        <source>(default)</source>
        <translation>(padrão)</translation>
    </message>
    <message>
        <source>Parameters that were stated</source>
        <translation>Parâmetros declarados</translation>
    </message>
    <message>
        <source>Parameters left at their defaults</source>
        <translation>Parâmetros deixados no padrão</translation>
    </message>
    <message>
        <source>(edited)</source>
        <translation>(editada)</translation>
    </message>
    <message>
        <source>added by its lateral forces</source>
        <translation>acréscimo das forças laterais</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Umidade relativa</translation>
    </message>
    <message>
        <source>Age at loading, in days</source>
        <translation>Idade ao carregar, em dias</translation>
    </message>
    <message>
        <source>Perimeter open to the air</source>
        <translation>Perímetro exposto ao ar</translation>
    </message>
    <message>
        <source>Cement</source>
        <translation>Cimento</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Extremidade</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Viga</translation>
    </message>
    <message>
        <source>Next column</source>
        <translation>Pilar adjacente</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Horizontal force</source>
        <translation>Força horizontal</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Força vertical</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deslocamento</translation>
    </message>
    <message>
        <source>Force at the top</source>
        <translation>Força no topo</translation>
    </message>
    <message>
        <source>Load along the height</source>
        <translation>Carga ao longo da altura</translation>
    </message>
    <message>
        <source>The loads were imported from {file}.</source>
        <translation>As cargas foram importadas de {file}.</translation>
    </message>
    <message>
        <source>Imported from {file}: {loads}.</source>
        <translation>Importadas de {file}: {loads}.</translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Verificado à parte</translation>
    </message>
    <message>
        <source>As the engineer states</source>
        <translation>Conforme declara o engenheiro</translation>
    </message>
    <message>
        <source>“{load}” as residential</source>
        <translation>“{load}” como residencial</translation>
    </message>
    <message>
        <source>“{load}” as storage</source>
        <translation>“{load}” como depósito</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only if {name} is {assumed}; at {tried}, {outcome}{clause}.</source>
        <translation>Só atende, com {utilisation}, se {name} for {assumed}; com {tried}, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only if the live load is residential; as storage, {outcome}{clause}.</source>
        <translation>Só atende, com {utilisation}, se a carga acidental for residencial; como depósito, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only if the live load “{load}” is residential; as storage, {outcome}{clause}.</source>
        <translation>Só atende, com {utilisation}, se a carga acidental “{load}” for residencial; como depósito, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>The engineer left out these imported loads: {subject}.</source>
        <translation>O engenheiro desconsiderou estas cargas importadas: {subject}.</translation>
    </message>
    <message>
        <source>The braced effective length about {axis}, {le}, was set when the length was {before}. It is now {length}.</source>
        <translation>O comprimento equivalente com nós fixos em torno de {axis}, {le}, foi definido quando o comprimento era {before}. Agora ele é {length}.</translation>
    </message>
    <message>
        <source>The import took the length, {length}, from another column or from stations that may stop at the beams&apos; faces. Give the length or confirm it, and check le.</source>
        <translation>A importação tomou o comprimento, {length}, de outro pilar ou de estações que podem parar nas faces das vigas. Informe o comprimento ou confirme-o, e confira le.</translation>
    </message>
    <message>
        <source>Needs input</source>
        <translation>Faltam dados</translation>
    </message>
    <message>
        <source>The floors together weigh less than this one column carries. Give the whole building&apos;s vertical forces, and check their unit.</source>
        <translation>Os pavimentos, somados, pesam menos que a carga deste único pilar. Informe as forças verticais de todo o edifício e confira a unidade.</translation>
    </message>
    <message>
        <source>The displacements are too small for a frame that sways. Check their unit.</source>
        <translation>Os deslocamentos são pequenos demais para uma estrutura de nós móveis. Confira a unidade.</translation>
    </message>
    <message>
        <source>This code&apos;s rule for a cantilever needs a fixed base. If the base can turn, type an effective length that allows for it.</source>
        <translation>A regra desta norma para o pilar em balanço exige base engastada. Se a base pode girar, digite um comprimento equivalente que leve isso em conta.</translation>
    </message>
    <message>
        <source>sections are not read from the table, so these columns need input until their sections and lengths are given or confirmed: {names}.</source>
        <translation>as seções não são lidas da tabela; faltam dados a estes pilares até que seções e comprimentos sejam informados ou confirmados: {names}.</translation>
    </message>
    <message>
        <source>{item} (checked elsewhere)</source>
        <translation>{item} (verificado à parte)</translation>
    </message>
    <message>
        <source>Take the sections and lengths of the table&apos;s members as right, though --add-like chose them</source>
        <translation>Tomar como corretos as seções e os comprimentos dos elementos da tabela, embora escolhidos por --add-like</translation>
    </message>
    <message>
        <source>Axial cap, φPn,max</source>
        <translation>Limite axial, φPn,max</translation>
    </message>
    <message>
        <source>fs = 0.5·fy</source>
        <translation>fs = 0,5·fy</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Balanceado</translation>
    </message>
    <message>
        <source>Tension-controlled</source>
        <translation>Controlado pela tração</translation>
    </message>
    <message>
        <source>Pure bending</source>
        <translation>Flexão pura</translation>
    </message>
    <message>
        <source>Pure tension</source>
        <translation>Tração pura</translation>
    </message>
    <message>
        <source>A: pure compression, line b</source>
        <translation>A: compressão uniforme, reta b</translation>
    </message>
    <message>
        <source>B: domains 4a and 5 meet</source>
        <translation>B: limite dos domínios 4a e 5</translation>
    </message>
    <message>
        <source>Domains 4 and 4a meet</source>
        <translation>Limite dos domínios 4 e 4a</translation>
    </message>
    <message>
        <source>C: domains 3 and 4 meet, balanced</source>
        <translation>C: limite dos domínios 3 e 4</translation>
    </message>
    <message>
        <source>Domains 2 and 3 meet</source>
        <translation>Limite dos domínios 2 e 3</translation>
    </message>
    <message>
        <source>Pure tension, line a</source>
        <translation>Tração uniforme, reta a</translation>
    </message>
    <message>
        <source>larger second-order moments</source>
        <translation>momentos de 2ª ordem maiores</translation>
    </message>
    <message>
        <source>smaller second-order moments</source>
        <translation>momentos de 2ª ordem menores</translation>
    </message>
    <message>
        <source>more severe design loads</source>
        <translation>esforços de cálculo mais severos</translation>
    </message>
    <message>
        <source>milder design loads</source>
        <translation>esforços de cálculo mais brandos</translation>
    </message>
    <message>
        <source>larger imperfections or minimum moments</source>
        <translation>imperfeições ou momentos mínimos maiores</translation>
    </message>
    <message>
        <source>smaller imperfections or minimum moments</source>
        <translation>imperfeições ou momentos mínimos menores</translation>
    </message>
    <message>
        <source>a lower design strength of the section</source>
        <translation>menor resistência de cálculo da seção</translation>
    </message>
    <message>
        <source>a higher design strength of the section</source>
        <translation>maior resistência de cálculo da seção</translation>
    </message>
    <message>
        <source>another combination or a wall&apos;s strip</source>
        <translation>outra combinação ou uma faixa do pilar-parede</translation>
    </message>
    <message>
        <source>The utilisations that were found agree within 2 %.</source>
        <translation>As utilizações encontradas diferem menos de 2 %.</translation>
    </message>
    <message>
        <source>{code} ({method}) is the most severe, at {ratio} against {otherRatio}, mainly through {cause}.</source>
        <translation>{code} ({method}) é a mais severa, com {ratio} contra {otherRatio}, sobretudo por {cause}.</translation>
    </message>
    <message>
        <source>{code} ({method}) is the most lenient, at {ratio} against {otherRatio}, mainly through {cause}.</source>
        <translation>{code} ({method}) é a mais branda, com {ratio} contra {otherRatio}, sobretudo por {cause}.</translation>
    </message>
    <message>
        <source>Use ties of {diameter} at {spacing}</source>
        <translation>Usar estribos de {diameter} a cada {spacing}</translation>
    </message>
    <message>
        <source>Add the cross-ties</source>
        <translation>Acrescentar os grampos</translation>
    </message>
    <message>
        <source>Use a cover of {value}</source>
        <translation>Usar cobrimento de {value}</translation>
    </message>
    <message>
        <source>Lap {value} of the bars at one level</source>
        <translation>Emendar {value} das barras na mesma seção</translation>
    </message>
    <message>
        <source>Use couplers</source>
        <translation>Usar luvas</translation>
    </message>
    <message>
        <source>Lap the bars over {value}</source>
        <translation>Usar traspasse de {value}</translation>
    </message>
    <message>
        <source>Use concrete of {value}</source>
        <translation>Usar concreto de {value}</translation>
    </message>
    <message>
        <source>Let Prumo choose the method</source>
        <translation>Deixar o Prumo escolher o método</translation>
    </message>
    <message>
        <source>Use {bars}, with ties of {diameter} at {spacing}</source>
        <translation>Usar {bars}, com estribos de {diameter} a cada {spacing}</translation>
    </message>
    <message>
        <source>Least steel, in this arrangement of bars, with which the column stands under every combination</source>
        <translation>Menor armadura, neste arranjo de barras, com que o pilar resiste a todas as combinações</translation>
    </message>
    <message>
        <source>Its mechanical ratio</source>
        <translation>Sua taxa mecânica</translation>
    </message>
    <message>
        <source>Required steel, with the code&apos;s minimum</source>
        <translation>Armadura necessária, com a mínima da norma</translation>
    </message>
    <message>
        <source>Steel provided</source>
        <translation>Armadura adotada</translation>
    </message>
    <message>
        <source>P–M(NL) takes {factor}·Eci·Ic, chosen to match Leite (2019).</source>
        <translation>P–M(NL) usa {factor}·Eci·Ic, escolhido para reproduzir Leite (2019).</translation>
    </message>
    <message>
        <source>unsafe above λ = 35.</source>
        <translation>contra a segurança acima de λ = 35.</translation>
    </message>
    <message>
        <source>With no partial factors, these four show more than a code allows.</source>
        <translation>Sem coeficientes de ponderação, estas quatro mostram mais do que uma norma permite.</translation>
    </message>
    <message>
        <source>This factor does not apply to the column</source>
        <translation>Este coeficiente não se aplica ao pilar</translation>
    </message>
    <message>
        <source>Strength reduction factor of the governing section</source>
        <translation>Fator de redução da resistência da seção crítica</translation>
    </message>
    <message>
        <source>x′ and y′ are the principal axes, {angle} anticlockwise from x and y.</source>
        <translation>x′ e y′ são os eixos principais, a {angle} de x e y no sentido anti-horário.</translation>
    </message>
    <message>
        <source>Depth of the neutral axis, from the most compressed fibre</source>
        <translation>Profundidade da linha neutra, a partir da fibra mais comprimida</translation>
    </message>
    <message>
        <source>Strain of the most compressed fibre; compression is positive</source>
        <translation>Deformação da fibra mais comprimida; a compressão é positiva</translation>
    </message>
    <message>
        <source>Strain of the farthest bar; tension is positive</source>
        <translation>Deformação da barra mais afastada; a tração é positiva</translation>
    </message>
    <message>
        <source>Strength reduction factor</source>
        <translation>Fator de redução da resistência</translation>
    </message>
    <message>
        <source>{method}, in use</source>
        <translation>{method}, em uso</translation>
    </message>
    <message>
        <source>The axial force at the end of the curve</source>
        <translation>A força normal no fim da curva</translation>
    </message>
    <message>
        <source>N/capacity</source>
        <translation>N/capac.</translation>
    </message>
    <message>
        <source>The design axial force over that capacity</source>
        <translation>A força normal de cálculo sobre essa capacidade</translation>
    </message>
    <message>
        <source>out of scope</source>
        <translation>não vale</translation>
    </message>
    <message>
        <source>Control points about {axis}</source>
        <translation>Pontos notáveis em torno de {axis}</translation>
    </message>
    <message>
        <source>On the worst section, with imperfections and second-order effects</source>
        <translation>Na seção crítica, com imperfeições e efeitos de 2ª ordem</translation>
    </message>
    <message>
        <source>The design strength along the ray through those forces; a moment is the resultant</source>
        <translation>A resistência de cálculo no raio que passa por esses esforços; o momento é o resultante</translation>
    </message>
    <message>
        <source>The total moment over the section&apos;s resisting moment at the same axial force</source>
        <translation>O momento total sobre o momento resistente da seção sob a mesma força normal</translation>
    </message>
    <message>
        <source>NBR coupled</source>
        <translation>NBR acoplado</translation>
    </message>
    <message>
        <source>ACI magnifier</source>
        <translation>ACI amplificação</translation>
    </message>
    <message>
        <source>EN curvature</source>
        <translation>EN curvatura</translation>
    </message>
    <message>
        <source>EN stiffness</source>
        <translation>EN rigidez</translation>
    </message>
    <message>
        <source>the model error needs at least {count} tests with a failure load.</source>
        <translation>o erro de modelo exige ao menos {count} ensaios com carga de ruptura.</translation>
    </message>
    <message>
        <source>An estimate: the governing design load is taken as 2/3 permanent and 1/3 live. Enter characteristic loads for the column&apos;s own β.</source>
        <translation>Uma estimativa: a carga de cálculo crítica é tomada como 2/3 permanente e 1/3 variável. Informe cargas características para obter o β do próprio pilar.</translation>
    </message>
    <message>
        <source>{load} governs the column, and this β leaves it out. It does not show that the column is reliable.</source>
        <translation>{load} é a combinação crítica, e este β não a considera. Ele não demonstra que o pilar é confiável.</translation>
    </message>
    <message>
        <source>Leaves out the loads that govern</source>
        <translation>Não considera as cargas críticas</translation>
    </message>
    <message>
        <source>the table has a row for the column &quot;{column}&quot;, which the study does not list.</source>
        <translation>a tabela tem uma linha para o pilar &quot;{column}&quot;, que o estudo não lista.</translation>
    </message>
    <message>
        <source>the figure names a parameter that the study does not vary.</source>
        <translation>a figura cita um parâmetro que o estudo não varia.</translation>
    </message>
    <message>
        <source>Bending about {axis} governs.</source>
        <translation>A flexão em torno de {axis} é a crítica.</translation>
    </message>
    <message>
        <source>Change it in the table of loads.</source>
        <translation>Altere-a na tabela de cargas.</translation>
    </message>
    <message>
        <source>Interaction diagram about {axis}, with the governing combination as it grows</source>
        <translation>Diagrama de interação em torno de {axis}, com o crescimento da combinação crítica</translation>
    </message>
    <message>
        <source>Trend: y = {line}, R² = {determination}</source>
        <translation>Tendência: y = {line}, R² = {determination}</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>1st quartile</source>
        <translation>1º quartil</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>3rd quartile</source>
        <translation>3º quartil</translation>
    </message>
    <message>
        <source>Greatest ξ</source>
        <translation>Maior ξ</translation>
    </message>
    <message>
        <source>Trend of the test load ({unit})</source>
        <translation>Tendência da carga de ensaio ({unit})</translation>
    </message>
    <message>
        <source>By least squares; P is the predicted load</source>
        <translation>Por mínimos quadrados; P é a carga prevista</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>The mean and the CV in Leite (2019), where they are known to us. The lowest CV there is 16 %</source>
        <translation>A média e o CV em Leite (2019), quando os conhecemos. O menor CV ali é 16 %</translation>
    </message>
    <message>
        <source>Deflections</source>
        <translation>Deslocamentos</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>Direção</translation>
    </message>
    <message>
        <source>Measured e2</source>
        <translation>e2 medida</translation>
    </message>
    <message>
        <source>The second-order eccentricity at failure</source>
        <translation>A excentricidade de 2ª ordem na ruptura</translation>
    </message>
    <message>
        <source>{method}, at the test load</source>
        <translation>{method}, na carga de ensaio</translation>
    </message>
    <message>
        <source>A dash where the method has no equilibrium under that load</source>
        <translation>Um traço onde o método não tem equilíbrio sob essa carga</translation>
    </message>
    <message>
        <source>{method}, at its own load</source>
        <translation>{method}, na carga prevista</translation>
    </message>
    <message>
        <source>Under the failure load that the method predicts</source>
        <translation>Sob a carga de ruptura que o método prevê</translation>
    </message>
    <message>
        <source>β = {beta} (95 % interval {low} to {high}) is above the target of {target}, but not for the loads that govern.</source>
        <translation>β = {beta} (intervalo de 95 %: {low} a {high}) supera o alvo de {target}, mas não para as cargas críticas.</translation>
    </message>
    <message>
        <source>No steel within the code&apos;s maximum reaches β = {target} by FORM. Enlarge the section.</source>
        <translation>Nenhuma armadura dentro do máximo da norma atinge β = {target} pelo FORM. Aumente a seção.</translation>
    </message>
    <message>
        <source>Solid: Prumo. Dashed and hollow: published.</source>
        <translation>Contínua: Prumo. Tracejada e vazada: publicado.</translation>
    </message>
    <message>
        <source>Fit an N–M diagram to its loaded side, as the window does</source>
        <translation>Ajusta o diagrama N–M ao lado carregado, como na janela</translation>
    </message>
    <message>
        <source>Draw the four curves on the diagrams of the full form</source>
        <translation>Desenha as quatro curvas nos diagramas da forma completa</translation>
    </message>
    <message>
        <source>Apply each code&apos;s partial factors or φ; by default those of NBR 6118</source>
        <translation>Aplica os coeficientes de ponderação ou o φ de cada norma; por padrão, os da NBR 6118</translation>
    </message>
    <message>
        <source>Also print the measured and the predicted second-order eccentricities</source>
        <translation>Imprime também as excentricidades de 2ª ordem medidas e previstas</translation>
    </message>
    <message>
        <source>Take θR&apos;s mean and scatter from this table of laboratory tests</source>
        <translation>Toma a média e a dispersão de θR desta tabela de ensaios</translation>
    </message>
    <message>
        <source>Also find the steel and the layout that reach the target</source>
        <translation>Encontra também a armadura e o arranjo que atingem o alvo</translation>
    </message>
    <message>
        <source>it stops at what NBR 6118 allows this column.</source>
        <translation>termina no que a NBR 6118 permite a este pilar.</translation>
    </message>
    <message>
        <source>it stops at the code&apos;s limit on second-order effects.</source>
        <translation>termina no limite da norma para os efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>no capacity was found.</source>
        <translation>nenhuma capacidade foi encontrada.</translation>
    </message>
    <message>
        <source>{ratio}, at {moment}</source>
        <translation>{ratio}, em {moment}</translation>
    </message>
    <message>
        <source>Use a spiral of {diameter} at {spacing}</source>
        <translation>Usar espiral de {diameter} com passo de {spacing}</translation>
    </message>
    <message>
        <source>No bars can pass until this is mended:</source>
        <translation>Nenhuma armadura atende enquanto isto não for corrigido:</translation>
    </message>
    <message>
        <source>Use {bars}, with a spiral of {diameter} at {spacing}</source>
        <translation>Usar {bars}, com espiral de {diameter} e passo de {spacing}</translation>
    </message>
    <message>
        <source>The four curves take equal end moments, at e = {e} with the code&apos;s minimum or imperfection, λ = {slenderness}.</source>
        <translation>As quatro curvas usam momentos de extremidade iguais, com e = {e}, incluído o mínimo ou a imperfeição da norma, λ = {slenderness}.</translation>
    </message>
    <message>
        <source>The four curves take equal end moments, at e = {e}, λ = {slenderness}.</source>
        <translation>As quatro curvas usam momentos de extremidade iguais, com e = {e}, λ = {slenderness}.</translation>
    </message>
    <message>
        <source>The whole check</source>
        <translation>Verificação completa</translation>
    </message>
    <message>
        <source>This plane alone; they give no verdict</source>
        <translation>Só este plano; não definem a situação</translation>
    </message>
    <message>
        <source>Utilisation {utilisation}, but it fails the code&apos;s limit on second-order effects.</source>
        <translation>Utilização {utilisation}, mas não atende ao limite da norma para os efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>β = {target} by FORM alone, with no regard to the code, would take {steel} in this arrangement of bars.</source>
        <translation>Só para β = {target} pelo FORM, sem considerar a norma, bastariam {steel} neste arranjo de barras.</translation>
    </message>
    <message>
        <source>No layout was found that reaches the target and passes the code too.</source>
        <translation>Não foi encontrado arranjo que atinja o alvo e também atenda à norma.</translation>
    </message>
    <message>
        <source>The lightest layout that reaches the target and passes the code too is {bars}, with β = {beta}.</source>
        <translation>O arranjo mais leve que atinge o alvo e também atende à norma é {bars}, com β = {beta}.</translation>
    </message>
    <message>
        <source>{load}: a strip governs</source>
        <translation>{load}: uma faixa é a crítica</translation>
    </message>
    <message>
        <source>past the method&apos;s limit</source>
        <translation>além do limite do método</translation>
    </message>
    <message>
        <source>{code} has no γ or ψ, so those of “{load}” are not used. For other factors, add a combination of your own.</source>
        <translation>A {code} não usa γ nem ψ; os de “{load}” não são considerados. Para outros coeficientes, acrescente uma combinação própria.</translation>
    </message>
    <message>
        <source>“{load}” has a γ or ψ of its own that is milder than that of {code}.</source>
        <translation>“{load}” tem γ ou ψ próprio menos severo que o da {code}.</translation>
    </message>
    <message>
        <source>Your combination “{load}” cannot be formed. It needs at least one load, and each name must be that of exactly one load that is not yet factored.</source>
        <translation>Sua combinação “{load}” não pode ser formada. Ela precisa de ao menos uma carga, e cada nome deve ser o de exatamente uma carga ainda não majorada.</translation>
    </message>
    <message>
        <source>combinations switched off</source>
        <translation>combinações desativadas</translation>
    </message>
    <message>
        <source>The engineer has switched some combinations off, and the verdict leaves them out.</source>
        <translation>O engenheiro desativou algumas combinações, que ficam fora da verificação.</translation>
    </message>
    <message>
        <source>Every combination is switched off, so there is nothing to verify.</source>
        <translation>Todas as combinações estão desativadas; não há o que verificar.</translation>
    </message>
    <message>
        <source>{load} is switched off, and the column would fail under it.</source>
        <translation>{load} está desativada, e o pilar não resistiria a ela.</translation>
    </message>
    <message>
        <source>Materials, cover, ties and laps follow ACI 318-19: Prumo has no sound source for chapters 19, 20 and 25 of this edition.</source>
        <translation>Materiais, cobrimento, estribos e emendas seguem o ACI 318-19: o Prumo não tem fonte segura para os capítulos 19, 20 e 25 desta edição.</translation>
    </message>
    <message>
        <source>This edition knows no snow at strength level, so {load} takes 1.6 and 0.5.</source>
        <translation>Esta edição não prevê neve em valor último; por isso, {load} leva 1,6 e 0,5.</translation>
    </message>
    <message>
        <source>{load} is taken as a 50-year snow, with 1.6 and 0.5. If it comes from ASCE 7-22, mark it as at strength level, and it takes 1.0 and 0.3.</source>
        <translation>{load} é tomada como neve de 50 anos, com 1,6 e 0,5. Se vier da ASCE 7-22, marque-a como valor último, e ela levará 1,0 e 0,3.</translation>
    </message>
    <message>
        <source>This column is held to the code&apos;s metric printing, where 40 mm stands for a cover of 1.5 in. For a column in inches, set Constants to Inch-pound.</source>
        <translation>Este pilar segue a versão métrica da norma, em que 40 mm fazem as vezes do cobrimento de 1,5 in. Para um pilar em polegadas, escolha as constantes em polegada-libra.</translation>
    </message>
    <message>
        <source>The printing of the code that gives the constants of every formula and limit</source>
        <translation>A versão da norma que dá as constantes de todas as fórmulas e limites</translation>
    </message>
    <message>
        <source>Halve a companion live load by 5.3.3, except in assembly areas and storage. It is not allowed in garages or above 100 psf (4.8 kN/m²).</source>
        <translation>Reduz à metade a sobrecarga secundária, por 5.3.3, exceto em locais de reunião e depósitos. Não é permitido em garagens nem acima de 100 psf (4,8 kN/m²).</translation>
    </message>
    <message>
        <source>The storey sways</source>
        <translation>O pavimento tem nós móveis</translation>
    </message>
    <message>
        <source>Effective length in the sway frame, which decides whether slenderness counts</source>
        <translation>Comprimento equivalente no pórtico de nós móveis, que decide se a esbeltez conta</translation>
    </message>
    <message>
        <source>Smaller end moment, negative in single curvature</source>
        <translation>Menor momento de extremidade, negativo em curvatura simples</translation>
    </message>
    <message>
        <source>The applied moment reaches the minimum</source>
        <translation>O momento aplicado atinge o mínimo</translation>
    </message>
    <message>
        <source>Total moment against the first-order one, or the minimum</source>
        <translation>Momento total diante do de 1ª ordem, ou do mínimo</translation>
    </message>
    <message>
        <source>Local second-order effects may be neglected</source>
        <translation>Os efeitos locais de 2ª ordem podem ser desprezados</translation>
    </message>
    <message>
        <source>Nominal force from which φ is also limited by the force</source>
        <translation>Força nominal a partir da qual φ também é limitado pela força</translation>
    </message>
    <message>
        <source>Compression-controlled: φ = φ_c</source>
        <translation>Controlada pela compressão: φ = φ_c</translation>
    </message>
    <message>
        <source>Net tensile strain of the farthest bar</source>
        <translation>Alongamento da barra mais afastada</translation>
    </message>
    <message>
        <source>Nominal force at the balanced strain, with the same neutral axis angle</source>
        <translation>Força nominal na deformação balanceada, com a mesma inclinação da linha neutra</translation>
    </message>
    <message>
        <source>Limit on φ from the axial force</source>
        <translation>Limite de φ pela força normal</translation>
    </message>
    <message>
        <source>Strength reduction factor for shear</source>
        <translation>Fator de redução da resistência à força cortante</translation>
    </message>
    <message>
        <source>The shear needs no calculated ties</source>
        <translation>A força cortante dispensa estribos calculados</translation>
    </message>
    <message>
        <source>The usual spacing of ties for shear applies</source>
        <translation>Vale o espaçamento usual dos estribos para força cortante</translation>
    </message>
    <message>
        <source>The spiral is too open to confine the core</source>
        <translation>A espiral é aberta demais para confinar o núcleo</translation>
    </message>
    <message>
        <source>Factored</source>
        <translation>Majorada</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Permanente</translation>
    </message>
    <message>
        <source>Factored load</source>
        <translation>Carga majorada</translation>
    </message>
    <message>
        <source>Dead load</source>
        <translation>Carga permanente</translation>
    </message>
    <message>
        <source>Concrete, f′c</source>
        <translation>Concreto, f′c</translation>
    </message>
    <message>
        <source>Concrete strength, f′c</source>
        <translation>Resistência do concreto, f′c</translation>
    </message>
    <message>
        <source>Strength f′c</source>
        <translation>Resistência f′c</translation>
    </message>
    <message>
        <source>Range of f′c</source>
        <translation>Intervalo de f′c</translation>
    </message>
    <message>
        <source>Steel, fy</source>
        <translation>Aço, fy</translation>
    </message>
    <message>
        <source>Steel strength, fy</source>
        <translation>Resistência do aço, fy</translation>
    </message>
    <message>
        <source>Specified compressive strength of the concrete</source>
        <translation>Resistência especificada do concreto à compressão</translation>
    </message>
    <message>
        <source>Specified yield strength of the bars</source>
        <translation>Resistência especificada das barras ao escoamento</translation>
    </message>
    <message>
        <source>The ties&apos; specified yield strength</source>
        <translation>A resistência especificada dos estribos ao escoamento</translation>
    </message>
    <message>
        <source>klu, about {axis}</source>
        <translation>klu, em torno de {axis}</translation>
    </message>
    <message>
        <source>Braced klu, about {axis}</source>
        <translation>klu com nós fixos, em torno de {axis}</translation>
    </message>
    <message>
        <source>Slenderness klu/r</source>
        <translation>Esbeltez klu/r</translation>
    </message>
    <message>
        <source>Gross area</source>
        <translation>Área bruta</translation>
    </message>
    <message>
        <source>To the minimum</source>
        <translation>Até o mínimo</translation>
    </message>
    <message>
        <source>Factored moments</source>
        <translation>Momentos majorados</translation>
    </message>
    <message>
        <source>Calculation report</source>
        <translation>Memorial de cálculo</translation>
    </message>
    <message>
        <source>License</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Largest factored shear along the member</source>
        <translation>Maior força cortante majorada ao longo do lance</translation>
    </message>
    <message>
        <source>Design strength, at the axial cap</source>
        <translation>Resistência de cálculo, no limite da força normal</translation>
    </message>
    <message>
        <source>Sum: nominal strength</source>
        <translation>Soma: resistência nominal</translation>
    </message>
    <message>
        <source>Shear against the design strength</source>
        <translation>Força cortante diante da resistência de cálculo</translation>
    </message>
    <message>
        <source>Shear against the limit on the section&apos;s size</source>
        <translation>Força cortante diante do limite das dimensões da seção</translation>
    </message>
    <message>
        <source>A factored load is checked as it stands. The other kinds are service loads, and the code combines them</source>
        <translation>A carga majorada é verificada como está. Os outros tipos são cargas de serviço, que a norma combina</translation>
    </message>
    <message>
        <source>The share of a factored load that is sustained, from 0 to 1</source>
        <translation>A parcela de longa duração de uma carga majorada, de 0 a 1</translation>
    </message>
    <message>
        <source>The use of the floor: roof live load is Lr, and storage is partly sustained</source>
        <translation>O uso do piso: a sobrecarga de cobertura é Lr, e a de depósito é em parte de longa duração</translation>
    </message>
    <message>
        <source>The section alone is checked: no minimum moment or second-order effects.</source>
        <translation>Só a seção é verificada: sem momento mínimo nem efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>The largest factored moment about {axis}, with the minimum and second-order effects</source>
        <translation>O maior momento majorado em torno de {axis}, com o mínimo e os efeitos de 2ª ordem</translation>
    </message>
    <message>
        <source>A factored load such as {load} is checked alone, with no further factor. The service loads are not added to it.</source>
        <translation>Uma carga majorada como {load} é verificada sozinha, sem outro coeficiente. As cargas de serviço não se somam a ela.</translation>
    </message>
    <message>
        <source>A factored load that gives no sway moments about {axis}, such as {load}, has all its end moments magnified as sway moments.</source>
        <translation>Uma carga majorada que não informa momentos de deslocamento lateral em torno de {axis}, como {load}, tem todos os momentos de extremidade amplificados como tais.</translation>
    </message>
    <message>
        <source>{load} is marked as reversible, but a factored load is checked only as it stands. Add the reversed load too.</source>
        <translation>{load} está marcada como reversível, mas a carga majorada só é verificada como está. Acrescente também a carga invertida.</translation>
    </message>
    <message>
        <source>{load} is named like a service load, but it is marked as factored, so it is checked alone and with no factor. Give it its kind, or another name.</source>
        <translation>{load} tem nome de carga de serviço, mas está marcada como majorada; por isso, é verificada sozinha e sem coeficiente. Dê-lhe o tipo certo, ou outro nome.</translation>
    </message>
    <message>
        <source>Factored first-order forces, with the share of each that is sustained. The name of a combination of service loads gives their factors.</source>
        <translation>Esforços majorados de 1ª ordem, com a parcela de longa duração de cada um. O nome de uma combinação de cargas de serviço dá seus coeficientes.</translation>
    </message>
    <message>
        <source>Results, with the largest factored moment about each axis along the member.</source>
        <translation>Resultados, com o maior momento majorado em torno de cada eixo ao longo do lance.</translation>
    </message>
    <message>
        <source>Each end is checked with its own two moments. The minimum moment acts about one axis at a time, in the worse sense. In tension there are no second-order effects.</source>
        <translation>Cada extremidade é verificada com seus dois momentos. O momento mínimo atua em torno de um eixo por vez, no sentido mais desfavorável. Na tração não há efeitos de 2ª ordem.</translation>
    </message>
    <message>
        <source>{station}, with the minimum moment about {axis}</source>
        <translation>{station}, com o momento mínimo em torno de {axis}</translation>
    </message>
    <message>
        <source>{code}, Building Code Requirements for Structural Concrete</source>
        <translation>{code}, norma norte-americana de concreto estrutural</translation>
    </message>
    <message>
        <source>ASCE 7-22, through the load combinations of Table 5.3.1</source>
        <translation>ASCE 7-22, pelas combinações da Tabela 5.3.1</translation>
    </message>
    <message>
        <source>ASCE 7, through the load combinations of Table 5.3.1</source>
        <translation>ASCE 7, pelas combinações da Tabela 5.3.1</translation>
    </message>
    <message>
        <source>ASTM A615, sizes and grades of bars</source>
        <translation>ASTM A615, bitolas e categorias das barras</translation>
    </message>
    <message>
        <source>The bars have {value} of steel. This edition sets no maximum, but more than {limit} is hard to place.</source>
        <translation>As barras têm {value} de aço. Esta edição não fixa máximo, mas mais de {limit} é difícil de executar.</translation>
    </message>
    <message>
        <source>The laps have {value} of steel. This edition sets no maximum, but more than {limit} is hard to place. Stagger them or use couplers.</source>
        <translation>As emendas têm {value} de aço. Esta edição não fixa máximo, mas mais de {limit} é difícil de executar. Defase-as ou use luvas.</translation>
    </message>
    <message>
        <source>The whole section is compressed in every combination</source>
        <translation>A seção fica toda comprimida em todas as combinações</translation>
    </message>
    <message>
        <source>Recommended values</source>
        <translation>Valores recomendados</translation>
    </message>
    <message>
        <source>United Kingdom</source>
        <translation>Reino Unido</translation>
    </message>
    <message>
        <source>Shear takes fck as at most 50 MPa, and cot θ = 1 in tension. Roofs have ψ0 = 0.7.</source>
        <translation>Na força cortante, fck é no máximo 50 MPa, e cot θ = 1 na tração. Coberturas têm ψ0 = 0,7.</translation>
    </message>
    <message>
        <source>Spain</source>
        <translation>Espanha</translation>
    </message>
    <message>
        <source>It is Anejo 19 of the Código Estructural. The least steel takes fyd as at most 400 MPa.</source>
        <translation>É o Anejo 19 do Código Estructural. Na armadura mínima, fyd é no máximo 400 MPa.</translation>
    </message>
    <message>
        <source>Netherlands</source>
        <translation>Países Baixos</translation>
    </message>
    <message>
        <source>It is for CC2. ψ0 is 0.4 for homes, 0.5 for offices and 0.6 for assembly and shops. XD3 and XS3 need a least cover of 40 mm.</source>
        <translation>Vale para CC2. ψ0 é 0,4 em residências, 0,5 em escritórios e 0,6 em locais de reunião e lojas. XD3 e XS3 exigem cobrimento mínimo de 40 mm.</translation>
    </message>
    <message>
        <source>Clear distance between neighbouring laps</source>
        <translation>Distância livre entre emendas vizinhas</translation>
    </message>
    <message>
        <source>Concrete round a lapped bar</source>
        <translation>Concreto em volta da barra emendada</translation>
    </message>
    <message>
        <source>Design anchorage length</source>
        <translation>Comprimento de ancoragem de cálculo</translation>
    </message>
    <message>
        <source>exposure resistance class</source>
        <translation>classe de resistência à exposição</translation>
    </message>
    <message>
        <source>The cover follows Annex P, with structural class S4. The concrete&apos;s exposure resistance class, XRC or XRDS, is not checked.</source>
        <translation>O cobrimento segue o Anexo P, com classe estrutural S4. A classe de resistência do concreto à exposição, XRC ou XRDS, não é verificada.</translation>
    </message>
    <message>
        <source>national durability rules</source>
        <translation>regras nacionais de durabilidade</translation>
    </message>
    <message>
        <source>The cover follows the recommended Table 4.4N. This country&apos;s own rules for cover and concrete are not checked.</source>
        <translation>O cobrimento segue a Tabela 4.4N, recomendada. As regras do país para cobrimento e concreto não são verificadas.</translation>
    </message>
    <message>
        <source>With one side over four times the other this is a wall. It is held to the rules for columns, not to those for walls.</source>
        <translation>Com um lado maior que quatro vezes o outro, trata-se de parede. Aplicam-se as regras de pilares, e não as de paredes.</translation>
    </message>
    <message>
        <source>Bars above 32 mm need the anchorage and the surface steel of the rules for large bars.</source>
        <translation>Barras acima de 32 mm exigem a ancoragem e a armadura de pele das regras para barras grossas.</translation>
    </message>
    <message>
        <source>National annex</source>
        <translation>Anexo nacional</translation>
    </message>
    <message>
        <source>It sets the defaults of the options below. One that you type goes over it</source>
        <translation>Define os valores padrão das opções abaixo. O valor que você digitar prevalece</translation>
    </message>
    <message>
        <source>ktc</source>
        <translation>ktc</translation>
    </message>
    <message>
        <source>Factor for sustained loads on the strength of concrete, 5.1.6. It is 1 only if the design load comes after three months, and fck is a 28-day strength</source>
        <translation>Fator de carga mantida sobre a resistência do concreto, 5.1.6. Só vale 1 se a carga de cálculo vier após três meses e fck for a resistência aos 28 dias</translation>
    </message>
    <message>
        <source>γV, shear</source>
        <translation>γV, cortante</translation>
    </message>
    <message>
        <source>Partial factor on the shear strength without ties</source>
        <translation>Coeficiente de ponderação da resistência à força cortante sem estribos</translation>
    </message>
    <message>
        <source>Combination rule</source>
        <translation>Regra de combinação</translation>
    </message>
    <message>
        <source>The expression of EN 1990 for persistent situations. Of a pair, the worse one counts</source>
        <translation>A expressão da EN 1990 para situações persistentes. De um par, vale a mais desfavorável</translation>
    </message>
    <message>
        <source>6.10a with G alone, 6.10b</source>
        <translation>6.10a só com G, 6.10b</translation>
    </message>
    <message>
        <source>Reduction of unfavourable permanent loads beside a leading action</source>
        <translation>Redução das cargas permanentes desfavoráveis junto a uma ação principal</translation>
    </message>
    <message>
        <source>Consequence factor</source>
        <translation>Fator de consequência</translation>
    </message>
    <message>
        <source>kF, or KFI, on every unfavourable load factor: 0.9, 1 and 1.1 for CC1, CC2 and CC3</source>
        <translation>kF, ou KFI, sobre todo coeficiente desfavorável das ações: 0,9, 1 e 1,1 para CC1, CC2 e CC3</translation>
    </message>
    <message>
        <source>Partial factor on the modulus of concrete</source>
        <translation>Coeficiente de ponderação do módulo do concreto</translation>
    </message>
    <message>
        <source>Limit on the slope of the struts in shear</source>
        <translation>Limite da inclinação das bielas na força cortante</translation>
    </message>
    <message>
        <source>Allowance for deviation of the cover</source>
        <translation>Tolerância de execução do cobrimento</translation>
    </message>
    <message>
        <source>Least longitudinal steel over the section&apos;s area</source>
        <translation>Armadura longitudinal mínima sobre a área da seção</translation>
    </message>
    <message>
        <source>Least diameter of a longitudinal bar</source>
        <translation>Diâmetro mínimo de uma barra longitudinal</translation>
    </message>
    <message>
        <source>Largest spacing of the ties, in diameters of the thinnest bar</source>
        <translation>Espaçamento máximo dos estribos, em diâmetros da barra mais fina</translation>
    </message>
    <message>
        <source>Largest spacing of the ties, whatever the bars</source>
        <translation>Espaçamento máximo dos estribos, quaisquer que sejam as barras</translation>
    </message>
    <message>
        <source>Deformations follow the code&apos;s nonlinear law with f_{cd} and E_{cd}, its strains times 1 + φ_{ef}, and no tension. The bow is e_i, and the eccentricity is at least e_0.</source>
        <translation>As deformações seguem a lei não linear da norma, com f_{cd} e E_{cd}, deformações multiplicadas por 1 + φ_{ef} e sem tração. A falta de retilineidade é e_i, e a excentricidade é no mínimo e_0.</translation>
    </message>
    <message>
        <source>The method is that of Annex O, which is informative: each country decides on its use. c is 8 in a braced member and 10 in an unbraced one.</source>
        <translation>O método é o do Anexo O, que é informativo: cada país decide sobre seu uso. c vale 8 em pilar contraventado e 10 em não contraventado.</translation>
    </message>
    <message>
        <source>The use of design values in that law, and of creep as a factor on its strains, is carried over from the 2004 edition.</source>
        <translation>O uso de valores de cálculo nessa lei, e da fluência como fator sobre suas deformações, vem da edição de 2004.</translation>
    </message>
    <message>
        <source>Values are the recommended ones. A clause marked 2004 is carried over from that edition, since its successor is not established; so is the strain limit of a wholly compressed section. Confinement is not counted, and the steel is taken as class B.</source>
        <translation>Os valores são os recomendados. O item marcado com 2004 vem daquela edição, pois seu sucessor não está confirmado; o mesmo vale para o limite de deformação da seção toda comprimida. O confinamento não é considerado, e o aço é tomado como de classe B.</translation>
    </message>
    <message>
        <source>The applied moments outweigh the imperfection</source>
        <translation>Os momentos aplicados superam a imperfeição</translation>
    </message>
    <message>
        <source>Smaller end moment, positive in single curvature</source>
        <translation>Menor momento de extremidade, positivo em curvatura simples</translation>
    </message>
    <message>
        <source>Q about {axis}, {value}, is taken as it stands. It must come from a nominal stiffness that allows for cracking and creep; gross or lightly reduced stiffnesses give a much smaller Q.</source>
        <translation>Q em torno de {axis}, {value}, é tomado como está. Ele deve vir de uma rigidez nominal que considere fissuração e fluência; rigidezes brutas ou pouco reduzidas dão um Q muito menor.</translation>
    </message>
    <message>
        <source>The end moments are small, and count as uniform</source>
        <translation>Os momentos de extremidade são pequenos e contam como uniformes</translation>
    </message>
    <message>
        <source>The end moments are large enough for their ratio to count</source>
        <translation>Os momentos de extremidade são grandes o bastante para que sua razão conte</translation>
    </message>
    <message>
        <source>The option “{label}” ({option}) belongs to another edition, and has no effect under {code}.</source>
        <translation>A opção “{label}” ({option}) é de outra edição e não tem efeito na {code}.</translation>
    </message>
    <message>
        <source>{country}: the national annex is applied from secondary sources. Confirm each of its values against your copy. {rules}</source>
        <translation>{country}: o anexo nacional é aplicado a partir de fontes secundárias. Confira cada valor no seu exemplar. {rules}</translation>
    </message>
    <message>
        <source>The rectangular block of this edition is not established. Choose the parabola-rectangle law, which the numbers shown are from.</source>
        <translation>O diagrama retangular desta edição não está confirmado. Escolha o parábola-retângulo, do qual vêm os números mostrados.</translation>
    </message>
    <message>
        <source>This edition&apos;s nominal stiffness for a column is not established. Use the curvature or the general method.</source>
        <translation>A rigidez nominal de pilares desta edição não está confirmada. Use o método da curvatura ou o geral.</translation>
    </message>
    <message>
        <source>Lever of the bars, which are spread along the sides</source>
        <translation>Braço das barras, distribuídas ao longo dos lados</translation>
    </message>
    <message>
        <source>Lever of the bars</source>
        <translation>Braço das barras</translation>
    </message>
    <message>
        <source>Roughness of a crack</source>
        <translation>Rugosidade da fissura</translation>
    </message>
    <message>
        <source>Effective shear span</source>
        <translation>Vão de cisalhamento efetivo</translation>
    </message>
    <message>
        <source>Factor for the axial force</source>
        <translation>Fator da força normal</translation>
    </message>
    <message>
        <source>Strength of concrete that the annex allows in shear</source>
        <translation>Resistência do concreto que o anexo admite na força cortante</translation>
    </message>
    <message>
        <source>Its design value</source>
        <translation>Seu valor de cálculo</translation>
    </message>
    <message>
        <source>l0, about {axis}</source>
        <translation>l0, em torno de {axis}</translation>
    </message>
    <message>
        <source>Braced l0, about {axis}</source>
        <translation>l0 com nós fixos, em torno de {axis}</translation>
    </message>
    <message>
        <source>Exposure class</source>
        <translation>Classe de agressividade</translation>
    </message>
    <message>
        <source>Imposed</source>
        <translation>Sobrecarga</translation>
    </message>
    <message>
        <source>{code}, Eurocode 2: design of concrete structures</source>
        <translation>{code}, Eurocódigo 2: projeto de estruturas de concreto</translation>
    </message>
    <message>
        <source>EN 1990:2023, basis of structural design</source>
        <translation>EN 1990:2023, bases do projeto estrutural</translation>
    </message>
    <message>
        <source>EN 1990:2002, basis of structural design</source>
        <translation>EN 1990:2002, bases do projeto estrutural</translation>
    </message>
    <message>
        <source>Effective length as a braced column, since the end moments hold the drift</source>
        <translation>Comprimento equivalente com nós fixos, pois os momentos de extremidade já incluem o deslocamento</translation>
    </message>
    <message>
        <source>Inertia of the gross section</source>
        <translation>Inércia da seção bruta</translation>
    </message>
    <message>
        <source>The minimum moment is not amplified</source>
        <translation>O momento mínimo não é amplificado</translation>
    </message>
    <message>
        <source>CAA I, rural or submerged</source>
        <translation>CAA I, rural ou submerso</translation>
    </message>
    <message>
        <source>CAA II, urban</source>
        <translation>CAA II, urbano</translation>
    </message>
    <message>
        <source>CAA III, marine or industrial</source>
        <translation>CAA III, marinho ou industrial</translation>
    </message>
    <message>
        <source>CAA IV, tidal or chemical</source>
        <translation>CAA IV, respingos de maré ou químico</translation>
    </message>
    <message>
        <source>Couplers must meet their own standard, or carry 1.15 times the bar&apos;s yield force.</source>
        <translation>As luvas devem atender à sua norma própria, ou resistir a 1,15 vez a força de escoamento da barra.</translation>
    </message>
    <message>
        <source>Shear model</source>
        <translation>Modelo de cortante</translation>
    </message>
    <message>
        <source>Model I has struts at 45°. Model II takes the angle from 30° to 45° that carries the most</source>
        <translation>O modelo I tem bielas a 45°. O modelo II adota o ângulo, de 30° a 45°, de maior resistência</translation>
    </message>
    <message>
        <source>Model I</source>
        <translation>Modelo I</translation>
    </message>
    <message>
        <source>Model II</source>
        <translation>Modelo II</translation>
    </message>
    <message>
        <source>First-order moment at mid-height</source>
        <translation>Momento de 1ª ordem a meia altura</translation>
    </message>
    <message>
        <source>The column is thick enough to need no extra factor</source>
        <translation>A menor dimensão dispensa o coeficiente adicional</translation>
    </message>
    <message>
        <source>Lean of the frame, with no reduction for the number of columns</source>
        <translation>Desaprumo do edifício, sem redução pelo número de prumadas</translation>
    </message>
    <message>
        <source>Overturning moment of the lean</source>
        <translation>Momento de tombamento do desaprumo</translation>
    </message>
    <message>
        <source>The horizontal forces may act without the lean</source>
        <translation>As forças horizontais podem atuar sem o desaprumo</translation>
    </message>
    <message>
        <source>The lean cannot be neglected</source>
        <translation>O desaprumo não pode ser desprezado</translation>
    </message>
    <message>
        <source>The loads must hold the lean, which may act without the horizontal forces</source>
        <translation>As cargas devem incluir o desaprumo, que pode atuar sem as forças horizontais</translation>
    </message>
    <message>
        <source>The loads must hold the lean together with the horizontal forces</source>
        <translation>As cargas devem incluir o desaprumo junto com as forças horizontais</translation>
    </message>
    <message>
        <source>Creep may be neglected</source>
        <translation>A fluência pode ser desprezada</translation>
    </message>
    <message>
        <source>Angle of the struts that carries the most</source>
        <translation>Ângulo das bielas de maior resistência</translation>
    </message>
    <message>
        <source>Concrete&apos;s share in bending, which fades as the struts fill</source>
        <translation>Parcela do concreto na flexão, que diminui com a solicitação das bielas</translation>
    </message>
    <message>
        <source>The section does not crack</source>
        <translation>A seção não fissura</translation>
    </message>
    <message>
        <source>The usual spacing of legs applies</source>
        <translation>Vale o espaçamento usual entre ramos</translation>
    </message>
    <message>
        <source>ABNT {code}, design of concrete structures</source>
        <translation>ABNT {code}, Projeto de estruturas de concreto</translation>
    </message>
    <message>
        <source>ABNT NBR 8681, actions and safety of structures, through the factors of chapter 11</source>
        <translation>ABNT NBR 8681, Ações e segurança nas estruturas, pelos coeficientes da seção 11</translation>
    </message>
    <message>
        <source>ABNT NBR 7480, steel for reinforcement</source>
        <translation>ABNT NBR 7480, Aço destinado às armaduras</translation>
    </message>
    <message>
        <source>This load&apos;s own partial factor. Left empty, it is the code&apos;s</source>
        <translation>Coeficiente de ponderação próprio desta carga. Se vazio, vale o da norma</translation>
    </message>
    <message>
        <source>γ, fav.</source>
        <translation>γ, fav.</translation>
    </message>
    <message>
        <source>This permanent load&apos;s own partial factor where it helps. Left empty, it is the code&apos;s</source>
        <translation>Coeficiente próprio desta carga permanente quando favorável. Se vazio, vale o da norma</translation>
    </message>
    <message>
        <source>This load&apos;s own combination factor. Left empty, it is the code&apos;s</source>
        <translation>Fator de combinação próprio desta carga. Se vazio, vale o da norma</translation>
    </message>
    <message>
        <source>This load&apos;s own quasi-permanent factor. Left empty, it is the code&apos;s</source>
        <translation>Fator quase permanente próprio desta carga. Se vazio, vale o da norma</translation>
    </message>
    <message>
        <source>This wind or snow is already an ultimate value, as ASCE 7 maps it</source>
        <translation>Este vento ou esta neve já é um valor último, como nos mapas da ASCE 7</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Wind at strength level</source>
        <translation>Vento em valor último</translation>
    </message>
    <message>
        <source>A wind that you type from now on is marked as an ultimate value, as ASCE 7 maps it</source>
        <translation>O vento que você digitar daqui em diante é marcado como valor último, como nos mapas da ASCE 7</translation>
    </message>
    <message>
        <source>Filing no.</source>
        <translation>Nº da anotação</translation>
    </message>
    <message>
        <source>The number under which responsibility for the design is filed, such as Brazil&apos;s ART</source>
        <translation>O número da anotação de responsabilidade pelo projeto, como a ART</translation>
    </message>
    <message>
        <source>Own combination {number}</source>
        <translation>Combinação própria {number}</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Bitola</translation>
    </message>
    <message>
        <source>A sway column has two effective lengths. The longer is that of the frame as it sways, and stands for the drift wherever the moments do not hold it. Once the end moments hold the drift, the column bends between its ends over the shorter, so that the drift is not counted twice.</source>
        <translation>O pilar de nós móveis tem dois comprimentos equivalentes. O maior é o do pórtico que se desloca, e representa o deslocamento onde os momentos não o incluem. Quando os momentos de extremidade já o incluem, o pilar flete entre as extremidades com o menor, para não contar o deslocamento duas vezes.</translation>
    </message>
    <message>
        <source>Forces and results</source>
        <translation>Esforços e resultados</translation>
    </message>
    <message>
        <source>(the engineer&apos;s own)</source>
        <translation>(do engenheiro)</translation>
    </message>
    <message>
        <source>Each total is the largest about its axis, and the two need not act together. The pair beside them is the one that governs the combination, and gives its section ratio.</source>
        <translation>Cada total é o maior em torno de seu eixo, e os dois podem não ser simultâneos. O par ao lado é o crítico da combinação e dá seu Sd/Rd da seção.</translation>
    </message>
    <message>
        <source>Each part is what it adds to the largest first-order moment, so it can be less than the moment of that name above, which may act at another section.</source>
        <translation>Cada parcela é o que ela soma ao maior momento de 1ª ordem; por isso, pode ser menor que o momento de mesmo nome acima, que pode atuar em outra seção.</translation>
    </message>
    <message>
        <source>The two totals act together, and govern: {case}.</source>
        <translation>Os dois totais são simultâneos e formam o par crítico: {case}.</translation>
    </message>
    <message>
        <source>The two totals need not act together. The pair that governs is {mx} about x with {my} about y: {case}.</source>
        <translation>Os dois totais podem não ser simultâneos. O par crítico é {mx} em torno de x com {my} em torno de y: {case}.</translation>
    </message>
    <message>
        <source>The factors of each characteristic load. A star marks one that the engineer gave in place of the code&apos;s.</source>
        <translation>Os coeficientes de cada carga característica. O asterisco marca o que o engenheiro informou no lugar do da norma.</translation>
    </message>
    <message>
        <source>The factors of each characteristic load.</source>
        <translation>Os coeficientes de cada carga característica.</translation>
    </message>
    <message>
        <source>Switched off by the engineer, and not checked: {load}</source>
        <translation>Desativada pelo engenheiro, e não verificada: {load}</translation>
    </message>
    <message>
        <source>Standards relied on</source>
        <translation>Normas utilizadas</translation>
    </message>
    <message>
        <source>A tonne-force is taken at its exact value, 1 tf = {value} kN, and not as 10 kN.</source>
        <translation>A tonelada-força é tomada com seu valor exato, 1 tf = {value} kN, e não como 10 kN.</translation>
    </message>
    <message>
        <source>Each line gives a formula, the numbers put into it, the result and the clause of the column&apos;s code. Numbers carry their units, except in a line that names them in brackets, whose formula holds in those units alone.</source>
        <translation>Cada linha dá a fórmula, os números substituídos, o resultado e o item da norma do pilar. Os números levam suas unidades, exceto na linha que as indica entre colchetes, cuja fórmula só vale nessas unidades.</translation>
    </message>
    <message>
        <source>Spiral, {size} at {spacing}</source>
        <translation>Espiral, {size} a cada {spacing}</translation>
    </message>
    <message>
        <source>{size} at {spacing}</source>
        <translation>{size} a cada {spacing}</translation>
    </message>
    <message>
        <source>{length} with the drift prevented</source>
        <translation>{length} com nós fixos</translation>
    </message>
    <message>
        <source>Parameters from the national annex, for the engineer to confirm</source>
        <translation>Parâmetros do anexo nacional, para o engenheiro conferir</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>Aplicado</translation>
    </message>
    <message>
        <source>With the bow</source>
        <translation>Com a imperfeição</translation>
    </message>
    <message>
        <source>Stations and stiffness, about {axis}</source>
        <translation>Seções de cálculo e rigidez, em torno de {axis}</translation>
    </message>
    <message>
        <source>The analysis under the uniform minimum moment, which gives this plane its largest moment.</source>
        <translation>A análise com o momento mínimo uniforme, que dá a este plano seu maior momento.</translation>
    </message>
    <message>
        <source>The analysis that gives this plane its largest moment.</source>
        <translation>A análise que dá a este plano seu maior momento.</translation>
    </message>
    <message>
        <source>It is shown under {share} of the loads, the most that has a stable equilibrium.</source>
        <translation>Ela é mostrada com {share} das cargas, o máximo que tem equilíbrio estável.</translation>
    </message>
    <message>
        <source>The member is solved at {count} stations, of which some are listed; z runs up the member that stands for the effective length. The total adds N·e_2 to the moment with the bow. EI_{sec} is the total over the curvature, with cracking and any creep.</source>
        <translation>O pilar é resolvido em {count} seções, das quais se listam algumas; z sobe pela barra que representa o comprimento equivalente. O total soma N·e_2 ao momento com a imperfeição. EI_{sec} é o total sobre a curvatura, com fissuração e, se houver, fluência.</translation>
    </message>
    <message>
        <source>Deflections, curvatures and stiffnesses are those under the loads divided by {divisor}.</source>
        <translation>Flechas, curvaturas e rigidezes são as das cargas divididas por {divisor}.</translation>
    </message>
    <message>
        <source>{code} is taken without “{option}”, which it does not have.</source>
        <translation>{code} é aplicada sem “{option}”, que ela não tem.</translation>
    </message>
    <message>
        <source>A combination that is switched off stays out only where a code gives it the same factors.</source>
        <translation>Uma combinação desligada só fica de fora onde a norma lhe dá os mesmos coeficientes.</translation>
    </message>
    <message>
        <source>From {old} to {new}, the utilisations cannot be compared: one of them has none.</source>
        <translation>De {old} para {new}, não é possível comparar as utilizações: falta uma delas.</translation>
    </message>
    <message>
        <source>From {old} to {new}, the utilisation stays at {after}.</source>
        <translation>De {old} para {new}, a utilização se mantém em {after}.</translation>
    </message>
    <message>
        <source>From {old} to {new}, the utilisation goes from {before} to {after}.</source>
        <translation>De {old} para {new}, a utilização passa de {before} a {after}.</translation>
    </message>
    <message>
        <source>Under {code}, no amount of steel was found that is enough.</source>
        <translation>Por {code}, não se encontrou armadura que baste.</translation>
    </message>
    <message>
        <source>The steel that it needs rises by {share}, from {before} to {after}.</source>
        <translation>A armadura necessária aumenta {share}, de {before} para {after}.</translation>
    </message>
    <message>
        <source>The steel that it needs falls by {share}, from {before} to {after}.</source>
        <translation>A armadura necessária diminui {share}, de {before} para {after}.</translation>
    </message>
    <message>
        <source>The steel that it needs stays at the minimum, {after}.</source>
        <translation>A armadura necessária se mantém na mínima, {after}.</translation>
    </message>
    <message>
        <source>The steel that it needs stays at {after}.</source>
        <translation>A armadura necessária se mantém em {after}.</translation>
    </message>
    <message>
        <source>It passes only under the newer edition.</source>
        <translation>O pilar só atende pela edição mais nova.</translation>
    </message>
    <message>
        <source>It no longer passes.</source>
        <translation>O pilar deixa de atender.</translation>
    </message>
    <message>
        <source>ULS</source>
        <translation>ELU</translation>
    </message>
    <message>
        <source>Size of the bars</source>
        <translation>Bitola das barras</translation>
    </message>
    <message>
        <source>The diameter of every bar, or a size such as #8</source>
        <translation>O diâmetro de todas as barras, ou uma bitola como #8</translation>
    </message>
    <message>
        <source>Of circles only</source>
        <translation>Só de seções circulares</translation>
    </message>
    <message>
        <source>off</source>
        <translation>desligada</translation>
    </message>
    <message>
        <source>Switched off: the verdict leaves it out</source>
        <translation>Desligada: a situação do pilar não a considera</translation>
    </message>
    <message>
        <source>It was not checked: see the findings</source>
        <translation>Não foi verificada: veja as ocorrências</translation>
    </message>
    <message>
        <source>own</source>
        <translation>própria</translation>
    </message>
    <message>
        <source>The units of tables and messages; by default the project&apos;s</source>
        <translation>As unidades das tabelas e das mensagens; por padrão, as do projeto</translation>
    </message>
    <message>
        <source>The language of documents and messages, en or pt_BR; by default the project&apos;s</source>
        <translation>O idioma dos documentos e das mensagens, en ou pt_BR; por padrão, o do projeto</translation>
    </message>
    <message>
        <source>it chooses the codes itself, so leave out --with.</source>
        <translation>ela mesma escolhe as normas; omita --with.</translation>
    </message>
    <message>
        <source>Compare the editions of the column&apos;s code, and say what the newest costs</source>
        <translation>Compara as edições da norma do pilar e diz quanto custa a mais nova</translation>
    </message>
    <message>
        <source>The paper; by default the project&apos;s, or A4</source>
        <translation>O papel; por padrão, o do projeto, ou A4</translation>
    </message>
    <message>
        <source>{size} dia.</source>
        <translation>Ø{size}</translation>
    </message>
    <message>
        <source>every combination on</source>
        <translation>todas as combinações ligadas</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only with combinations switched off; with all on, {outcome}{clause}.</source>
        <translation>Atende, com {utilisation}, só com combinações desligadas; com todas ligadas, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>load factors milder than the code&apos;s</source>
        <translation>coeficientes mais brandos que os da norma</translation>
    </message>
    <message>
        <source>the code&apos;s load factors</source>
        <translation>os coeficientes da norma</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only with load factors milder than the code&apos;s; with the code&apos;s, {outcome}{clause}.</source>
        <translation>Atende, com {utilisation}, só com coeficientes mais brandos que os da norma; com os dela, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>The same strip, at the other extreme of the moment along the wall</source>
        <translation>A mesma faixa, no outro extremo do momento no plano da parede</translation>
    </message>
    <message>
        <source>{code} has no wind at strength level, so one that is so marked, such as “{load}”, is factored like any other.</source>
        <translation>{code} não tem vento em nível de resistência; um vento assim marcado, como “{load}”, é ponderado como qualquer outro.</translation>
    </message>
    <message>
        <source>Largest moment, with the storey&apos;s drift</source>
        <translation>Maior momento, com o deslocamento do pavimento</translation>
    </message>
    <message>
        <source>How to read this report</source>
        <translation>Como ler este memorial</translation>
    </message>
    <message>
        <source>D: steel at a strain of 0.005</source>
        <translation>D: aço com deformação de 0,005</translation>
    </message>
    <message>
        <source>At P = {n}.</source>
        <translation>Com P = {n}.</translation>
    </message>
    <message>
        <source>At P = {n}, for {load} alone.</source>
        <translation>Com P = {n}, só para {load}.</translation>
    </message>
    <message>
        <source>P = {n}; Mx = {mx}; My = {my}</source>
        <translation>P = {n}; Mx = {mx}; My = {my}</translation>
    </message>
    <message>
        <source>Strength law, P = {n}</source>
        <translation>Curva de resistência, P = {n}</translation>
    </message>
    <message>
        <source>Deformation law, P = {n}</source>
        <translation>Curva de deformabilidade, P = {n}</translation>
    </message>
    <message>
        <source>The code gives no rule for shear in this shape, so it is left to the engineer.</source>
        <translation>A norma não dá regra de força cortante para esta forma; a verificação cabe ao engenheiro.</translation>
    </message>
    <message>
        <source>The imperfection is added to both end moments in the sense of the larger, and r_m comes from the sums; it is 1 where the imperfection outweighs the applied moments. The minimum eccentricity e_0 is a floor. A cantilever has r_m = 1, and M_{02} as its equivalent moment.</source>
        <translation>A imperfeição é somada aos dois momentos de extremidade no sentido do maior, e r_m resulta das somas; vale 1 onde a imperfeição supera os momentos aplicados. A excentricidade mínima e_0 é um limite inferior. O pilar em balanço tem r_m = 1, e M_{02} como momento equivalente.</translation>
    </message>
    <message>
        <source>γG, unfavourable</source>
        <translation>γG, desfavorável</translation>
    </message>
    <message>
        <source>γG, favourable</source>
        <translation>γG, favorável</translation>
    </message>
    <message>
        <source>γQ, variable</source>
        <translation>γQ, variável</translation>
    </message>
    <message>
        <source>Initial bow there</source>
        <translation>Imperfeição inicial nessa altura</translation>
    </message>
    <message>
        <source>First-order moment there</source>
        <translation>Momento de 1ª ordem nessa altura</translation>
    </message>
    <message>
        <source>The section cracks, so the minimum ties apply</source>
        <translation>A seção fissura: vale a armadura transversal mínima</translation>
    </message>
    <message>
        <source>Axial force that acts with it, without γn</source>
        <translation>Força normal concomitante, sem γn</translation>
    </message>
    <message>
        <source>“{column}”, of the same group, passes with this layout only by departing from the code&apos;s combinations: {key}.</source>
        <translation>“{column}”, do mesmo grupo, só atende com este arranjo por se afastar das combinações da norma: {key}.</translation>
    </message>
    <message>
        <source>Strips of the wall-column</source>
        <translation>Faixas do pilar-parede</translation>
    </message>
    <message>
        <source>Strip {number}, which governs</source>
        <translation>Faixa {number}, a crítica</translation>
    </message>
    <message>
        <source>It is {width} wide and {thickness} thick, with {steel} of steel. The wall holds it in its own plane, so each bar is shared between its place and its mirror image.</source>
        <translation>Tem {width} de largura e {thickness} de espessura, com {steel} de armadura. A parede a contém no seu plano; por isso cada barra se reparte entre a sua posição e a simétrica.</translation>
    </message>
    <message>
        <source>In this table x and y are the principal axes, at {angle} to those of the drawing.</source>
        <translation>Nesta tabela, x e y são os eixos principais, a {angle} dos eixos do desenho.</translation>
    </message>
    <message>
        <source>(strip {number})</source>
        <translation>(faixa {number})</translation>
    </message>
    <message>
        <source>The forces are the whole wall&apos;s. Both ratios also cover its strips, and a strip that is worse than the whole is named.</source>
        <translation>Os esforços são os da parede inteira. As duas razões abrangem também as faixas, e indica-se a faixa que for mais desfavorável que o conjunto.</translation>
    </message>
    <message>
        <source>That is for the whole section. Strip {number} of the wall is worse, and gives the utilisation.</source>
        <translation>Isso vale para a seção inteira. A faixa {number} da parede é mais desfavorável e define a utilização.</translation>
    </message>
    <message>
        <source>Each γ, the engineer&apos;s too, is shown times the consequence factor, {factor}.</source>
        <translation>Cada γ, inclusive o do engenheiro, aparece multiplicado pelo fator de consequência, {factor}.</translation>
    </message>
    <message>
        <source>There are two lines of combinations. In the first, no variable load leads. In the second one does, and a permanent load takes ξ·γ, at least 1: with the code&apos;s γ, {xi} · {gamma} = {product}.</source>
        <translation>Há duas linhas de combinações. Na primeira, nenhuma ação variável é a principal. Na segunda há uma principal, e a ação permanente recebe ξ·γ, no mínimo 1: com o γ da norma, {xi} · {gamma} = {product}.</translation>
    </message>
    <message>
        <source>Vertices (x; y) [{unit}]</source>
        <translation>Vértices (x; y) [{unit}]</translation>
    </message>
    <message>
        <source>Here the moments are turned back to the drawing&apos;s x and y.</source>
        <translation>Aqui os momentos voltam aos eixos x e y do desenho.</translation>
    </message>
    <message>
        <source>{load}: the total moment about {axis} is {ratio} times the first-order one, here M2,min, and the limit is 1.4. Enlarge the section or shorten the column.</source>
        <translation>{load}: o momento total em torno de {axis} é {ratio} vezes o de 1ª ordem, aqui M2,min, e o limite é 1,4. Aumente a seção ou encurte o pilar.</translation>
    </message>
    <message>
        <source>P/capacity</source>
        <translation>P/capacidade</translation>
    </message>
    <message>
        <source>No amount of steel keeps second-order effects within the code&apos;s limit.</source>
        <translation>Nenhuma armadura mantém os efeitos de 2ª ordem dentro do limite da norma.</translation>
    </message>
    <message>
        <source>Least steel that keeps second-order effects within the code&apos;s limit</source>
        <translation>Menor armadura que mantém os efeitos de 2ª ordem dentro do limite da norma</translation>
    </message>
    <message>
        <source>Varies
alone</source>
        <translation>Varia
à parte</translation>
    </message>
    <message>
        <source>The code&apos;s limit on second-order effects asks for {steel}.</source>
        <translation>O limite da norma aos efeitos de 2ª ordem exige {steel}.</translation>
    </message>
    <message>
        <source>The rules on the bars&apos; sizes and spacing can ask for more.</source>
        <translation>As regras de bitola e de espaçamento das barras podem exigir mais.</translation>
    </message>
    <message>
        <source>The table names the section {subject}, and does not define it as a rectangle or a circle.</source>
        <translation>A tabela cita a seção {subject}, e não a define como retângulo ou círculo.</translation>
    </message>
    <message>
        <source>This pier tapers or is made of several objects, and was imported as one rectangle. Draw its true section unless it is one straight wall.</source>
        <translation>Este pier é variável ou formado por vários objetos, e foi importado como um só retângulo. Desenhe a seção real, a menos que seja uma parede reta.</translation>
    </message>
    <message>
        <source>The table gave no concrete, so this column has Prumo&apos;s usual strength. Give the true one, or confirm it.</source>
        <translation>A tabela não informou o concreto, e este pilar ficou com a resistência usual do Prumo. Informe a real ou confirme-a.</translation>
    </message>
    <message>
        <source>The table does not give the strength of the material {subject}. Check this column&apos;s concrete.</source>
        <translation>A tabela não informa a resistência do material {subject}. Confira o concreto deste pilar.</translation>
    </message>
    <message>
        <source>The concrete&apos;s strength was read from its name, {subject}, since the workbook does not define it. Check that the name is true.</source>
        <translation>A resistência do concreto foi lida do nome, {subject}, pois a planilha não a define. Confira se o nome está correto.</translation>
    </message>
    <message>
        <source>The import could not settle this section, so it is only assumed, with its materials and supports. Give the section, or confirm it.</source>
        <translation>A importação não pôde definir esta seção, que é apenas suposta, assim como os materiais e os vínculos. Informe a seção ou confirme-a.</translation>
    </message>
    <message>
        <source>A tie bent round a re-entrant corner or a hole would burst the cover. The line that is drawn only marks the cover: detail overlapping ties by hand.</source>
        <translation>Um estribo dobrado em torno de um canto reentrante ou de um furo romperia o cobrimento (empuxo ao vazio). A linha desenhada só marca o cobrimento: detalhe à mão estribos sobrepostos.</translation>
    </message>
    <message>
        <source>This shape takes overlapping closed ties, which need a bar in every corner. Corners with none: {count}.</source>
        <translation>Esta forma leva estribos fechados sobrepostos, que precisam de uma barra em cada canto. Cantos sem barra: {count}.</translation>
    </message>
    <message>
        <source>Bars that lie outside every closed tie: {count}.</source>
        <translation>Barras fora de todos os estribos fechados: {count}.</translation>
    </message>
    <message>
        <source>A cross-tie needs a bar at both ends. Cross-ties with no bar opposite: {count}.</source>
        <translation>Um grampo precisa de uma barra em cada ponta. Grampos sem barra oposta: {count}.</translation>
    </message>
    <message>
        <source>ties at re-entrant corners</source>
        <translation>estribos em cantos reentrantes</translation>
    </message>
    <message>
        <source>No overlapping closed ties were found for this shape.</source>
        <translation>Não foram encontrados estribos fechados sobrepostos para esta forma.</translation>
    </message>
    <message>
        <source>Cover to a cross-tie</source>
        <translation>Cobrimento de um grampo</translation>
    </message>
    <message>
        <source>A cross-tie placed by hand passes {value} from a face, below the least cover of {limit}.</source>
        <translation>Um grampo colocado à mão passa a {value} de uma face, abaixo do cobrimento mínimo de {limit}.</translation>
    </message>
    <message>
        <source>Cross-ties that only hold bars need not be in every set, and are not counted as legs</source>
        <translation>Os grampos que só travam barras não precisam acompanhar todos os estribos e não são contados como ramos</translation>
    </message>
    <message>
        <source>“{column}” has more or thicker bars than rise from “{below}”, since no one arrangement passes in the whole line.</source>
        <translation>“{column}” tem mais barras, ou barras mais grossas, do que as que sobem de “{below}”, pois nenhum arranjo único atende em toda a prumada.</translation>
    </message>
    <message>
        <source>“{column}” needs {bars}, which is too much steel where they lap with the bars of the next storey. Enlarge the section, or stagger or couple the bars.</source>
        <translation>“{column}” precisa de {bars}, o que é aço demais no traspasse com as barras do lance vizinho. Aumente a seção, defase as emendas ou use luvas.</translation>
    </message>
    <message>
        <source>The staggered laps do not fit in the storey. Use couplers or thinner bars, or lap more of them at one level.</source>
        <translation>Os traspasses defasados não cabem no lance. Use luvas ou barras mais finas, ou emende mais barras no mesmo nível.</translation>
    </message>
    <message>
        <source>The laps at its foot are staggered: take their levels in turn, round the section.</source>
        <translation>Os traspasses na base são defasados: alterne os níveis ao redor da seção.</translation>
    </message>
    <message>
        <source>The laps at its foot are given as {given}, and drawn as the {needed} that both storeys need.</source>
        <translation>O traspasse na base foi informado como {given} e está desenhado com os {needed} que os dois lances exigem.</translation>
    </message>
    <message>
        <source>The storey above is too low for a lap, so its bars lap in this one. Fix them before casting it.</source>
        <translation>O lance de cima é baixo demais para um traspasse, e suas barras são emendadas neste. Monte-as antes de concretá-lo.</translation>
    </message>
    <message>
        <source>Some bars cannot be anchored in the column below. The change of section needs a detail of its own.</source>
        <translation>Há barras que não podem ser ancoradas no pilar de baixo. A mudança de seção exige um detalhe próprio.</translation>
    </message>
    <message>
        <source>The storey below is too low to anchor the bars that start in it.</source>
        <translation>O lance de baixo é baixo demais para ancorar as barras que nascem nele.</translation>
    </message>
    <message>
        <source>Its place on the section below is assumed, as drawn. Check it against the formwork plan before bending the bars.</source>
        <translation>A posição sobre a seção de baixo foi admitida conforme o desenho. Confira com a planta de fôrmas antes de dobrar as barras.</translation>
    </message>
    <message>
        <source>No layout meets the design criteria. Without the criterion “{criterion}”, {bars} passes.</source>
        <translation>Nenhum arranjo cumpre os critérios de projeto. Sem o critério “{criterion}”, {bars} atende.</translation>
    </message>
    <message>
        <source>No layout meets the design criteria, and more than one of them is in the way. By the code alone, {bars} passes.</source>
        <translation>Nenhum arranjo cumpre os critérios de projeto, e mais de um deles o impede. Só pela norma, {bars} atende.</translation>
    </message>
    <message>
        <source>Place the bars of the pattern again</source>
        <translation>Redistribuir as barras da disposição</translation>
    </message>
    <message>
        <source>Add the bars that the ties need</source>
        <translation>Acrescentar as barras de que os estribos precisam</translation>
    </message>
    <message>
        <source>No beam depth is given, so {depth} is assumed. In a shallower floor, check the cranks and the bars that end there.</source>
        <translation>A altura das vigas não foi informada; admitiu-se {depth}. Se for menor, confira os engarrafamentos e as barras que morrem no piso.</translation>
    </message>
    <message>
        <source>Bend the cranks before fixing, and keep the ties through the joint. Their thrust on the ties is not checked.</source>
        <translation>Engarrafe as barras antes da montagem e mantenha os estribos no nó. O empuxo das dobras nos estribos não é verificado.</translation>
    </message>
    <message>
        <source>Bars of {bar} that end in the floor have {depth} of it, where their full strength needs {needed}. Check the joint for the force that they carry.</source>
        <translation>As barras de {bar} que morrem no piso dispõem de {depth}, e sua resistência total exige {needed}. Verifique o nó para a força que atua nelas.</translation>
    </message>
    <message>
        <source>Some legs at the top are longer than the column is wide. Turn them into a beam or the slab.</source>
        <translation>Há dobras no topo mais longas que a largura do pilar. Vire-as para dentro de uma viga ou da laje.</translation>
    </message>
    <message>
        <source>Some bars are longer than the {length} in which steel is usually sold.</source>
        <translation>Há barras mais longas que o comprimento comercial de {length}.</translation>
    </message>
    <message>
        <source>The footing is not designed here. It is taken to have {depth} above its bottom bars, and the column&apos;s concrete.</source>
        <translation>A fundação não é dimensionada aqui. Admite-se que tenha {depth} acima da armadura inferior, e o concreto do pilar.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not of the form Key=Value.</source>
        <translation>&quot;{text}&quot; não está na forma Chave=Valor.</translation>
    </message>
    <message>
        <source>Step of the ties&apos; spacing</source>
        <translation>Módulo do espaçamento dos estribos</translation>
    </message>
    <message>
        <source>Ties are spaced at a multiple of it; a spiral&apos;s pitch is not</source>
        <translation>O espaçamento dos estribos é múltiplo dele; o passo de uma espiral, não</translation>
    </message>
    <message>
        <source>Least clear spacing</source>
        <translation>Espaçamento livre mínimo</translation>
    </message>
    <message>
        <source>Between any two bars, where the code asks for less</source>
        <translation>Entre duas barras quaisquer, onde a norma pede menos</translation>
    </message>
    <message>
        <source>Largest utilisation</source>
        <translation>Utilização máxima</translation>
    </message>
    <message>
        <source>Of strength; below 1, a design keeps a reserve</source>
        <translation>Da resistência; abaixo de 1, o dimensionamento guarda uma reserva</translation>
    </message>
    <message>
        <source>Equal faces</source>
        <translation>Faces iguais</translation>
    </message>
    <message>
        <source>As many bars on each of a rectangle&apos;s four faces, so that a cage cannot be set the wrong way round</source>
        <translation>O mesmo número de barras nas quatro faces de um retângulo, para que a armadura não possa ser montada girada</translation>
    </message>
    <message>
        <source>Labour for a bar</source>
        <translation>Mão de obra por barra</translation>
    </message>
    <message>
        <source>The mass of steel that costs as much as cutting and fixing one bar</source>
        <translation>A massa de aço que custa o mesmo que cortar e montar uma barra</translation>
    </message>
    <message>
        <source>Labour for a tie</source>
        <translation>Mão de obra por estribo</translation>
    </message>
    <message>
        <source>The mass of steel that costs as much as bending and fixing one tie or cross-tie</source>
        <translation>A massa de aço que custa o mesmo que dobrar e montar um estribo ou gancho</translation>
    </message>
    <message>
        <source>Extra steel for a shared detail</source>
        <translation>Aço a mais por um detalhe comum</translation>
    </message>
    <message>
        <source>Lines are offered one detail if it takes no more than this</source>
        <translation>Oferece-se um só detalhe às prumadas se ele não gastar mais do que isto</translation>
    </message>
    <message>
        <source>Design criteria</source>
        <translation>Critérios de projeto</translation>
    </message>
    <message>
        <source>Bars in stock</source>
        <translation>Bitolas em estoque</translation>
    </message>
    <message>
        <source>Ties in stock</source>
        <translation>Estribos em estoque</translation>
    </message>
    <message>
        <source>{column} is {length} long, and its storey is {height} high.</source>
        <translation>{column} tem {length} de comprimento, e seu pavimento tem {height} de altura.</translation>
    </message>
    <message>
        <source>The level of {storey}, {level}, is not above the floor under it, at {below}.</source>
        <translation>O nível de {storey}, {level}, não está acima do piso inferior, em {below}.</translation>
    </message>
    <message>
        <source>The beams of {storey} are {depth} deep, and the storey is only {height} high.</source>
        <translation>As vigas de {storey} têm {depth} de altura, e o pavimento tem só {height}.</translation>
    </message>
    <message>
        <source>{below} and {column} are both on {storey} in one line.</source>
        <translation>{below} e {column} estão ambos em {storey}, na mesma prumada.</translation>
    </message>
    <message>
        <source>The line skips a storey: {column} starts {gap} above the top of {below}.</source>
        <translation>A prumada salta um pavimento: {column} começa {gap} acima do topo de {below}.</translation>
    </message>
    <message>
        <source>{column} starts under the top of {below}.</source>
        <translation>{column} começa abaixo do topo de {below}.</translation>
    </message>
    <message>
        <source>an earlier cross-tie joins the same two bars. Delete one.</source>
        <translation>um grampo anterior une as mesmas duas barras. Exclua um deles.</translation>
    </message>
    <message>
        <source>the cross-tie names bar {bar}, but the bars are counted from 0 to {last}.</source>
        <translation>o grampo indica a barra {bar}, mas as barras são contadas de 0 a {last}.</translation>
    </message>
    <message>
        <source>a cross-tie needs two different bars.</source>
        <translation>um grampo precisa de duas barras diferentes.</translation>
    </message>
    <message>
        <source>the cross-tie from ({x}; {y}) to ({x2}; {y2}) leaves the concrete.</source>
        <translation>o grampo de ({x}; {y}) a ({x2}; {y2}) sai do concreto.</translation>
    </message>
    <message>
        <source>In its line</source>
        <translation>Na prumada</translation>
    </message>
    <message>
        <source>breaks</source>
        <translation>interrompe</translation>
    </message>
    <message>
        <source>carries on</source>
        <translation>continua</translation>
    </message>
    <message>
        <source>These bars do not carry on from the storey below, or into the one above.</source>
        <translation>Estas barras não continuam as do lance de baixo, ou não seguem no de cima.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Prumadas</translation>
    </message>
    <message>
        <source>Details now</source>
        <translation>Detalhes hoje</translation>
    </message>
    <message>
        <source>Steel now</source>
        <translation>Aço hoje</translation>
    </message>
    <message>
        <source>Extra steel</source>
        <translation>Aço a mais</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>Custo a mais</translation>
    </message>
    <message>
        <source>coupler</source>
        <translation>luva</translation>
    </message>
    <message>
        <source>{mark}, pitch {spacing}</source>
        <translation>{mark}, passo {spacing}</translation>
    </message>
    <message>
        <source>It has no length, so only its section is checked.</source>
        <translation>Não tem comprimento, e só a seção é verificada.</translation>
    </message>
    <message>
        <source>Part {part} of {parts}, from the bottom up</source>
        <translation>Parte {part} de {parts}, de baixo para cima</translation>
    </message>
    <message>
        <source>{concrete}, cover {cover}</source>
        <translation>{concrete}, cobr. {cover}</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>E mais {count}.</translation>
    </message>
    <message>
        <source>Passes, at a utilisation of up to {ratio}. See the notes below.</source>
        <translation>Atende, com utilização de até {ratio}. Veja as notas abaixo.</translation>
    </message>
    <message>
        <source>It is in no line, so the bars that rise into it are not drawn or counted. They need the same lap.</source>
        <translation>Não pertence a uma prumada, e seus arranques não são desenhados nem contados. Eles exigem o mesmo traspasse.</translation>
    </message>
    <message>
        <source>Elevation {elevation}, sections {sections}</source>
        <translation>Elevação {elevation}, seções {sections}</translation>
    </message>
    <message>
        <source>Bar list</source>
        <translation>Relação do aço</translation>
    </message>
    <message>
        <source>Bar list × {count} (the views show one)</source>
        <translation>Relação do aço × {count} (as vistas mostram um)</translation>
    </message>
    <message>
        <source>NOT FOR CONSTRUCTION</source>
        <translation>NÃO LIBERADO PARA OBRA</translation>
    </message>
    <message>
        <source>{bars} (untagged)</source>
        <translation>{bars} (as demais)</translation>
    </message>
    <message>
        <source>{bars} (dowels)</source>
        <translation>{bars} (esperas)</translation>
    </message>
    <message>
        <source>Checked and detailed to {codes}.</source>
        <translation>Verificado e detalhado conforme {codes}.</translation>
    </message>
    <message>
        <source>Dimensions in {unit}, levels in m, bar diameters in mm.</source>
        <translation>Cotas em {unit}, níveis em m, bitolas em mm.</translation>
    </message>
    <message>
        <source>Each section gives its concrete, and its cover to the outside of the ties.</source>
        <translation>Cada seção indica o concreto e o cobrimento, medido até a face externa dos estribos.</translation>
    </message>
    <message>
        <source>Shapes have outside dimensions, and L is the cut length. A mark is the same bar on every sheet of this set.</source>
        <translation>As medidas das barras são externas, e C é o comprimento de corte. Cada posição é a mesma barra em todas as pranchas deste conjunto.</translation>
    </message>
    <message>
        <source>Ties and cross-ties end in two hooks of 135°, each of this length: {hooks}.</source>
        <translation>Estribos e grampos terminam em dois ganchos de 135°, cada um com este comprimento: {hooks}.</translation>
    </message>
    <message>
        <source>A spiral has one and a half more turns at each end.</source>
        <translation>A espiral tem mais uma volta e meia em cada extremidade.</translation>
    </message>
    <message>
        <source>Bend the bars round pins of at least this diameter: {pins}.</source>
        <translation>Diâmetro mínimo dos pinos de dobramento das barras: {pins}.</translation>
    </message>
    <message>
        <source>Spread the ties evenly over their zone, the first and last half a space from its ends.</source>
        <translation>Distribua os estribos por igual em cada trecho, o primeiro e o último a meio espaçamento das extremidades.</translation>
    </message>
    <message>
        <source>Lapped bars stand side by side, inside the ties.</source>
        <translation>As barras emendadas ficam lado a lado, por dentro dos estribos.</translation>
    </message>
    <message>
        <source>Ties go on through the beams. A crank&apos;s offset is e, from axis to axis.</source>
        <translation>Os estribos continuam na altura das vigas. O desvio de um engarrafamento é e, de eixo a eixo.</translation>
    </message>
    <message>
        <source>Dowels are the open circles. Set them out by the bars of the section above, before casting.</source>
        <translation>As esperas são os círculos vazados. Posicione-as pelas barras da seção de cima, antes da concretagem.</translation>
    </message>
    <message>
        <source>A height in brackets rests on an assumed beam.</source>
        <translation>Uma altura entre parênteses depende de uma viga admitida.</translation>
    </message>
    <message>
        <source>Masses have no allowance for waste.</source>
        <translation>As massas não incluem perdas.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} e mais {count}</translation>
    </message>
    <message>
        <source>Column reinforcement</source>
        <translation>Armação de pilares</translation>
    </message>
    <message>
        <source>Record of responsibility</source>
        <translation>ART ou RRT</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Escalas</translation>
    </message>
    <message>
        <source>As stated, on {paper}</source>
        <translation>Indicadas, em {paper}</translation>
    </message>
    <message>
        <source>Drawn with</source>
        <translation>Desenhado com</translation>
    </message>
    <message>
        <source>Sheet no.</source>
        <translation>Prancha</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Assinatura</translation>
    </message>
    <message>
        <source>Steel on this sheet</source>
        <translation>Resumo do aço desta prancha</translation>
    </message>
    <message>
        <source>Steel on all the sheets</source>
        <translation>Resumo do aço de todas as pranchas</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Stamped “not for construction”, with the reason: {lines}.</source>
        <translation>Com o carimbo “não liberado para obra” e o motivo: {lines}.</translation>
    </message>
    <message>
        <source>end forces need a column of stations or nodes, which tells the far end.</source>
        <translation>esforços de extremidade exigem uma coluna de seções ou de nós, que indique a extremidade final.</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>tensão</translation>
    </message>
    <message>
        <source>a force needs a column of its own. Only names and stations can be parts of a cell.</source>
        <translation>um esforço precisa de coluna própria. Só nomes e posições podem ser partes de uma célula.</translation>
    </message>
    <message>
        <source>compression was taken as positive, since that compresses every column of every storey.</source>
        <translation>a compressão foi tomada como positiva, pois assim todos os pilares de todos os pavimentos ficam comprimidos.</translation>
    </message>
    <message>
        <source>{member} has a third node, {node}. Each member needs a name of its own, and only its two ends.</source>
        <translation>{member} tem um terceiro nó, {node}. Cada barra precisa de nome próprio, e só das duas extremidades.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; has no part {number} between &quot;{separator}&quot;.</source>
        <translation>&quot;{text}&quot; não tem a parte {number} entre &quot;{separator}&quot;.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a station like the first. Use distances; or top, mid and bottom; or I, fractions and J.</source>
        <translation>&quot;{text}&quot; não é uma posição como a primeira. Use distâncias; ou topo, meio e base; ou I, frações e J.</translation>
    </message>
    <message>
        <source>the table does not give the unit of its sections. Say which it uses.</source>
        <translation>a tabela não informa a unidade das seções. Diga qual ela usa.</translation>
    </message>
    <message>
        <source>the table does not give the unit of its lengths. Say which it uses.</source>
        <translation>a tabela não informa a unidade dos comprimentos. Diga qual ela usa.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; in {unit} is not between {least} and {most}. Check the cell and its unit.</source>
        <translation>&quot;{text}&quot; em {unit} não está entre {least} e {most}. Confira a célula e sua unidade.</translation>
    </message>
    <message>
        <source>the storey {storey} was taken as {usual} high. These members give it {height}, and are that long: {names}.</source>
        <translation>o pavimento {storey} ficou com {usual} de altura. Estes lances indicam {height}, e ficaram com esse comprimento: {names}.</translation>
    </message>
    <message>
        <source>these members are of steel, or composite, and were left out: {names}.</source>
        <translation>estas barras são de aço ou mistas, e ficaram de fora: {names}.</translation>
    </message>
    <message>
        <source>the section &quot;{section}&quot; is named, but not defined as a rectangle or a circle. It is that of: {names}.</source>
        <translation>a seção &quot;{section}&quot; é citada, mas não definida como retângulo ou círculo. É a de: {names}.</translation>
    </message>
    <message>
        <source>the workbook gives no section for {names}. Export Frame Assignments - Section Properties and the section definitions too, or Pier Section Properties for piers.</source>
        <translation>a planilha não informa a seção de {names}. Exporte também Frame Assignments - Section Properties e as definições das seções, ou Pier Section Properties para piers.</translation>
    </message>
    <message>
        <source>section from {from} to {to}, so its bars need a new design</source>
        <translation>seção de {from} para {to}, e a armadura precisa ser redimensionada</translation>
    </message>
    <message>
        <source>concrete from {from} to {to}</source>
        <translation>concreto de {from} para {to}</translation>
    </message>
    <message>
        <source>length from {from} to {to}</source>
        <translation>comprimento de {from} para {to}</translation>
    </message>
    <message>
        <source>these columns have new sections, and so left their groups: {names}.</source>
        <translation>estes pilares têm novas seções, e por isso saíram de seus grupos: {names}.</translation>
    </message>
    <message>
        <source>the table gives no concrete for {count} of the new columns, such as {name}. They have {fck}.</source>
        <translation>a tabela não informa o concreto de {count} dos novos pilares, como {name}. Eles ficam com {fck}.</translation>
    </message>
    <message>
        <source>new columns follow {code}, with steel of {fyk} and a cover of {cover}. Supports: {x} about x, {y} about y. Their bars are still to be designed.</source>
        <translation>os novos pilares seguem a {code}, com aço de {fyk} e cobrimento de {cover}. Vínculos: {x} em torno de x, {y} em torno de y. A armadura ainda precisa ser dimensionada.</translation>
    </message>
    <message>
        <source>these columns keep the sections that were drawn for them, and not the table&apos;s: {names}.</source>
        <translation>estes pilares mantêm as seções desenhadas para eles, e não as da tabela: {names}.</translation>
    </message>
    <message>
        <source>the table does not settle the section or the length of these columns, which need input until both are given or confirmed: {names}.</source>
        <translation>a tabela não define a seção ou o comprimento destes pilares, que ficam pendentes até que ambos sejam informados ou confirmados: {names}.</translation>
    </message>
    <message>
        <source>the level or the beam depth of these storeys changed: {names}.</source>
        <translation>o nível ou a altura das vigas destes pavimentos mudou: {names}.</translation>
    </message>
    <message>
        <source>these lines do not stack either: {names}.</source>
        <translation>estas prumadas também não se empilham: {names}.</translation>
    </message>
    <message>
        <source>a storey carries more than the one under it. Check their order, which from the bottom up is: {names}.</source>
        <translation>um pavimento recebe mais carga que o inferior. Confira a ordem, que de baixo para cima é: {names}.</translation>
    </message>
    <message>
        <source>the storeys were put in the order that their forces suggest, and not their names. From the bottom up it is: {names}.</source>
        <translation>os pavimentos foram ordenados conforme os esforços, e não os nomes. De baixo para cima: {names}.</translation>
    </message>
    <message>
        <source>{member} has &quot;{text}&quot; here, and &quot;{other}&quot; on line {line}. A member has one section, concrete and length.</source>
        <translation>{member} tem &quot;{text}&quot; aqui, e &quot;{other}&quot; na linha {line}. Um lance tem uma só seção, um concreto e um comprimento.</translation>
    </message>
    <message>
        <source>&quot;{moment}&quot; was taken to bend each column along its side &quot;{side}&quot;. If it bends it along the other, swap the axes.</source>
        <translation>considerou-se que &quot;{moment}&quot; flete cada pilar na direção do lado &quot;{side}&quot;. Se for na do outro, troque os eixos.</translation>
    </message>
    <message>
        <source>&quot;{moment}&quot; was taken to bend each column along the second side in &quot;{side}&quot;. If it bends it along the first, swap the axes.</source>
        <translation>considerou-se que &quot;{moment}&quot; flete cada pilar na direção do segundo lado de &quot;{side}&quot;. Se for na do primeiro, troque os eixos.</translation>
    </message>
    <message>
        <source>Prumo has not been tried on a real export in this layout. Compare one member&apos;s forces, axes and signs with the analysis program&apos;s.</source>
        <translation>O Prumo não foi testado com uma exportação real neste formato. Compare os esforços, eixos e sinais de uma barra com os do programa de análise.</translation>
    </message>
    <message>
        <source>STAAD beam end forces</source>
        <translation>Esforços de extremidade do STAAD</translation>
    </message>
    <message>
        <source>Midas beam forces</source>
        <translation>Esforços em barras do Midas</translation>
    </message>
    <message>
        <source>Robot member forces</source>
        <translation>Esforços em barras do Robot</translation>
    </message>
    <message>
        <source>ETABS pier forces</source>
        <translation>Esforços em piers do ETABS</translation>
    </message>
    <message>
        <source>Side b, along x</source>
        <translation>Lado b, na direção x</translation>
    </message>
    <message>
        <source>Side h, along y</source>
        <translation>Lado h, na direção y</translation>
    </message>
    <message>
        <source>Section, as b × h</source>
        <translation>Seção, como b × h</translation>
    </message>
    <message>
        <source>Concrete&apos;s strength</source>
        <translation>Resistência do concreto</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Storey height</source>
        <translation>Pé-direito (piso a piso)</translation>
    </message>
    <message>
        <source>Beam depth</source>
        <translation>Altura da viga</translation>
    </message>
    <message>
        <source>Clear length</source>
        <translation>Comprimento livre</translation>
    </message>
    <message>
        <source>all storeys</source>
        <translation>todos os pavimentos</translation>
    </message>
    <message>
        <source>{lowest} to {highest}</source>
        <translation>{lowest} a {highest}</translation>
    </message>
    <message>
        <source>all of them</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Bad input</source>
        <translation>Dado inválido</translation>
    </message>
    <message>
        <source>Warnings that several columns share</source>
        <translation>Avisos comuns a vários pilares</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Pavimentos</translation>
    </message>
    <message>
        <source>Kind of every load:</source>
        <translation>Tipo de todas as cargas:</translation>
    </message>
    <message>
        <source>Columns that do not pass</source>
        <translation>Pilares que não atendem</translation>
    </message>
    <message>
        <source>see above</source>
        <translation>ver acima</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Atendem</translation>
    </message>
    <message>
        <source>Worst storey</source>
        <translation>Lance crítico</translation>
    </message>
    <message>
        <source>Column lines</source>
        <translation>Prumadas</translation>
    </message>
    <message>
        <source>Worked in full</source>
        <translation>Cálculo completo</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The project has {count} columns. The others are not covered here.</source>
        <translation>O projeto tem {count} pilares. Os demais não constam deste memorial.</translation>
    </message>
    <message>
        <source>Every column is checked in the same way, under all its combinations. The table of its line gives the one that governs; a few columns are then worked in full, to show how.</source>
        <translation>Todos os pilares são verificados do mesmo modo, em todas as suas combinações. A tabela da prumada traz a combinação crítica; em seguida, alguns pilares têm o cálculo completo, que mostra o procedimento.</translation>
    </message>
    <message>
        <source>In a line&apos;s table, each total moment is the largest about its axis, with second-order effects, and the two need not act together. The forces under them do, and give the section ratio. Each check has its utilisation, or else its result.</source>
        <translation>Na tabela de uma prumada, cada momento total é o maior em torno de seu eixo, com os efeitos de 2ª ordem, e os dois podem não ser simultâneos. Os esforços logo abaixo são simultâneos e dão o Sd/Rd da seção. Cada verificação traz sua utilização ou, na falta dela, seu resultado.</translation>
    </message>
    <message>
        <source>Combination added by the engineer: {load}</source>
        <translation>Combinação acrescentada pelo engenheiro: {load}</translation>
    </message>
    <message>
        <source>From level</source>
        <translation>Nível inferior</translation>
    </message>
    <message>
        <source>To level</source>
        <translation>Nível superior</translation>
    </message>
    <message>
        <source>* No level is given, so the storey is taken as high as its longest column.</source>
        <translation>* Sem nível informado, o pavimento é tomado com a altura de seu pilar mais longo.</translation>
    </message>
    <message>
        <source>The office&apos;s design criteria</source>
        <translation>Critérios de projeto do escritório</translation>
    </message>
    <message>
        <source>They guide the choice of bars and ties. The verdicts rest on the code alone.</source>
        <translation>Orientam a escolha das barras e dos estribos. A situação de cada pilar depende apenas da norma.</translation>
    </message>
    <message>
        <source>These pass, but above the office&apos;s largest utilisation: {columns}.</source>
        <translation>Atendem, mas acima da utilização máxima do escritório: {columns}.</translation>
    </message>
    <message>
        <source>stated</source>
        <translation>do projeto</translation>
    </message>
    <message>
        <source>worked out</source>
        <translation>calculado</translation>
    </message>
    <message>
        <source>national annex, for the engineer to confirm</source>
        <translation>anexo nacional, a conferir pelo engenheiro</translation>
    </message>
    <message>
        <source>by default</source>
        <translation>padrão</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Design values of the materials</source>
        <translation>Valores de cálculo dos materiais</translation>
    </message>
    <message>
        <source>These differ for {columns}:</source>
        <translation>Valores diferentes em {columns}:</translation>
    </message>
    <message>
        <source>Basis of design under {code}</source>
        <translation>Bases de cálculo pela {code}</translation>
    </message>
    <message>
        <source>For: {columns}.</source>
        <translation>Vale para: {columns}.</translation>
    </message>
    <message>
        <source>Materials, cover and parameters of {code}</source>
        <translation>Materiais, cobrimento e parâmetros da {code}</translation>
    </message>
    <message>
        <source>Load factors</source>
        <translation>Coeficientes de ponderação das ações</translation>
    </message>
    <message>
        <source>Basis of design</source>
        <translation>Bases de cálculo</translation>
    </message>
    <message>
        <source>National annex to {code} and EN 1990: {country}. Its values come from secondary sources, and are listed among the parameters for the engineer to confirm</source>
        <translation>Anexo nacional à {code} e à EN 1990: {country}. Seus valores vêm de fontes secundárias e são listados entre os parâmetros para o engenheiro conferir</translation>
    </message>
    <message>
        <source>about x / y</source>
        <translation>em torno de x / y</translation>
    </message>
    <message>
        <source>To one scale, with x to the right and y upwards</source>
        <translation>Na mesma escala, com x para a direita e y para cima</translation>
    </message>
    <message>
        <source>Support, about x / y</source>
        <translation>Apoio, em torno de x / y</translation>
    </message>
    <message>
        <source>top / middle / bottom</source>
        <translation>topo / meio / base</translation>
    </message>
    <message>
        <source>top / bottom</source>
        <translation>topo / base</translation>
    </message>
    <message>
        <source>Combinations checked</source>
        <translation>Combinações verificadas</translation>
    </message>
    <message>
        <source>Warnings in the summary</source>
        <translation>Avisos no resumo</translation>
    </message>
    <message>
        <source>Columns in no line</source>
        <translation>Pilares sem prumada</translation>
    </message>
    <message>
        <source>Line {name}</source>
        <translation>Prumada {name}</translation>
    </message>
    <message>
        <source>Its parameters, the design values of its materials, its load factors and the assumptions are in the basis of design.</source>
        <translation>Seus parâmetros, os valores de cálculo dos materiais, os coeficientes de ponderação e as hipóteses estão nas bases de cálculo.</translation>
    </message>
    <message>
        <source>all the others</source>
        <translation>todos os demais</translation>
    </message>
    <message>
        <source>chosen by the engineer</source>
        <translation>escolhido pelo engenheiro</translation>
    </message>
    <message>
        <source>among the worst that do not pass</source>
        <translation>entre os piores que não atendem</translation>
    </message>
    <message>
        <source>the most utilised that passes</source>
        <translation>o de maior utilização entre os que atendem</translation>
    </message>
    <message>
        <source>the most utilised that passes under its code</source>
        <translation>o de maior utilização entre os que atendem por sua norma</translation>
    </message>
    <message>
        <source>the most slender</source>
        <translation>o mais esbelto</translation>
    </message>
    <message>
        <source>the largest axial force in a governing combination</source>
        <translation>a maior força normal em uma combinação crítica</translation>
    </message>
    <message>
        <source>These lines now share a detail:</source>
        <translation>Estas prumadas agora têm um detalhe comum:</translation>
    </message>
    <message>
        <source>These lines could share a detail. --share gives them one:</source>
        <translation>Estas prumadas podem ter um detalhe comum. --share as unifica:</translation>
    </message>
    <message>
        <source>details are shared in a design of every column, with no search of sizes.</source>
        <translation>os detalhes são unificados ao dimensionar todos os pilares, sem busca de seções.</translation>
    </message>
    <message>
        <source>Give one detail to the lines that can share it for little steel</source>
        <translation>Dar um só detalhe às prumadas que podem tê-lo com pouco aço a mais</translation>
    </message>
    <message>
        <source>Draw the sheets: elevations, sections, bars and their lists</source>
        <translation>Desenha as pranchas: elevações, seções, barras e suas relações</translation>
    </message>
    <message>
        <source>The DXF or PDF file to write</source>
        <translation>O arquivo DXF ou PDF a gravar</translation>
    </message>
    <message>
        <source>this option needs --into, or --geometry with -o.</source>
        <translation>esta opção exige --into, ou --geometry com -o.</translation>
    </message>
    <message>
        <source>this option is for a new project, which --geometry with -o and no --into makes.</source>
        <translation>esta opção é para um projeto novo, criado por --geometry com -o e sem --into.</translation>
    </message>
    <message>
        <source>CSV, TSV, XLSX, S2K or printed text</source>
        <translation>CSV, TSV, XLSX, S2K ou texto impresso</translation>
    </message>
    <message>
        <source>there is no table of ETABS&apos;s pier forces.</source>
        <translation>não há tabela de esforços em piers do ETABS.</translation>
    </message>
    <message>
        <source>the piers were not read: {names}. Read them with --piers.</source>
        <translation>os piers não foram lidos: {names}. Leia-os com --piers.</translation>
    </message>
    <message>
        <source>The code of a new project</source>
        <translation>A norma de um projeto novo</translation>
    </message>
    <message>
        <source>Also take sections, lengths and concrete from the table or its workbook, and add the members that the project lacks. With -o and no --into, make a new project</source>
        <translation>Lê também seções, comprimentos e concreto da tabela ou de sua planilha, e acrescenta os pilares que faltam no projeto. Com -o e sem --into, cria um projeto novo</translation>
    </message>
    <message>
        <source>Read ETABS&apos;s Pier Forces where the workbook also has columns</source>
        <translation>Lê Pier Forces do ETABS quando a planilha também tem pilares</translation>
    </message>
    <message>
        <source>The concrete of new columns, where the table gives none</source>
        <translation>O concreto dos novos pilares, quando a tabela não o informa</translation>
    </message>
    <message>
        <source>For sides with no unit: m, cm, mm, ft or in</source>
        <translation>Para lados sem unidade: m, cm, mm, ft ou in</translation>
    </message>
    <message>
        <source>The table&apos;s x runs along the member: its Mx is torsion, and its My and Mz are Prumo&apos;s Mx and My</source>
        <translation>O x da tabela é o eixo da barra: seu Mx é torção, e seus My e Mz são o Mx e o My do Prumo</translation>
    </message>
    <message>
        <source>The stations are the names of each member&apos;s two nodes</source>
        <translation>As posições são os nomes dos dois nós de cada barra</translation>
    </message>
    <message>
        <source>Reverse a moment, the moments at the bottom, the stations, or every force at the far end; may be repeated</source>
        <translation>Inverte um momento, os momentos na base, as posições ou todos os esforços na extremidade final; pode ser repetida</translation>
    </message>
    <message>
        <source>--member-axis needs columns headed My and Mz.</source>
        <translation>--member-axis exige colunas com os títulos My e Mz.</translation>
    </message>
    <message>
        <source>it cannot be given with --short or --full, which treat every column alike.</source>
        <translation>não pode ser usado com --short nem com --full, que tratam todos os pilares do mesmo modo.</translation>
    </message>
    <message>
        <source>Work every column in full, in place of a table for each line</source>
        <translation>Dá o cálculo completo de todos os pilares, em vez de uma tabela por prumada</translation>
    </message>
    <message>
        <source>After the tables, work this column in full; may be repeated</source>
        <translation>Depois das tabelas, dá o cálculo completo deste pilar; pode ser repetido</translation>
    </message>
    <message>
        <source>With the dowels, {steel} of steel stand at one level, where the code allows {limit}.</source>
        <translation>Com as esperas, há {steel} de aço em um mesmo nível, quando a norma permite {limit}.</translation>
    </message>
    <message>
        <source>Bars of {bar} lap into it from below, and ask for ties of at least {tie}. Check the ties along that lap.</source>
        <translation>Barras de {bar} vindas de baixo são emendadas neste lance e pedem estribos de ao menos {tie}. Confira os estribos ao longo desse traspasse.</translation>
    </message>
    <message>
        <source>The column is in tension, and its bars of {bar} have {depth} of the floor in which they end, where they need {needed}. Use thinner bars or a deeper floor, or detail their anchorage by hand.</source>
        <translation>O pilar é tracionado, e suas barras de {bar} têm {depth} do piso em que terminam, quando precisam de {needed}. Use barras mais finas ou um piso mais alto, ou detalhe a ancoragem à parte.</translation>
    </message>
    <message>
        <source>The line starts above the lowest floor. What it stands on, a beam or a footing, is not designed here, and must have {depth} above its bottom bars.</source>
        <translation>A prumada nasce acima do piso mais baixo. Seu apoio, viga ou fundação, não é dimensionado aqui e deve ter {depth} acima da armadura inferior.</translation>
    </message>
    <message>
        <source>It cannot stand on that floor&apos;s beams as drawn: they are {beam} deep, and its starters need {depth}.</source>
        <translation>Ela não pode nascer nas vigas desse piso como está desenhada: elas têm {beam} de altura, e os arranques precisam de {depth}.</translation>
    </message>
    <message>
        <source>No lines can share a detail for so little steel.</source>
        <translation>Não há prumadas a unificar com tão pouco aço.</translation>
    </message>
    <message>
        <source>Some lines are nearly alike: --offers gives the price of making them one.</source>
        <translation>Há prumadas quase iguais: --offers dá o preço de torná-las uma só.</translation>
    </message>
    <message>
        <source>List the lines that can share a detail, with the price</source>
        <translation>Listar as prumadas que podem ter um detalhe comum, com o preço</translation>
    </message>
    <message>
        <source>it does not pass in fire</source>
        <translation>não passa em situação de incêndio</translation>
    </message>
    <message>
        <source>a cover of {newCover}</source>
        <translation>cobrimento de {newCover}</translation>
    </message>
    <message>
        <source>{newLayer} more concrete on every face</source>
        <translation>mais {newLayer} de concreto em cada face</translation>
    </message>
    <message>
        <source>a diameter of {newB}</source>
        <translation>diâmetro de {newB}</translation>
    </message>
    <message>
        <source>a section of {newB} × {newH}</source>
        <translation>seção de {newB} × {newH}</translation>
    </message>
    <message>
        <source>{newCount} bars of {newBar}</source>
        <translation>{newCount} barras de {newBar}</translation>
    </message>
    <message>
        <source>bars of at least {newBar}</source>
        <translation>barras de pelo menos {newBar}</translation>
    </message>
    <message>
        <source>The fire&apos;s key &quot;{key}&quot; is not known. Correct or delete it in the file, since the check would go without it.</source>
        <translation>A chave &quot;{key}&quot; do incêndio é desconhecida. Corrija-a ou apague-a no arquivo, pois a verificação ficaria sem ela.</translation>
    </message>
    <message>
        <source>The check in fire needs the member&apos;s length and supports.</source>
        <translation>A verificação em incêndio precisa do comprimento e dos vínculos do pilar.</translation>
    </message>
    <message>
        <source>spalling</source>
        <translation>lascamento</translation>
    </message>
    <message>
        <source>The cover is taken to stay in place throughout the fire.</source>
        <translation>Admite-se que o cobrimento permanece no lugar durante todo o incêndio.</translation>
    </message>
    <message>
        <source>restraint in fire</source>
        <translation>restrição em incêndio</translation>
    </message>
    <message>
        <source>Forces from restrained expansion, and the frame&apos;s stability in fire, are not checked.</source>
        <translation>Os esforços da dilatação restringida e a estabilidade do pórtico em incêndio não são verificados.</translation>
    </message>
    <message>
        <source>{load}: the advanced method, which is more exact, fails this column in fire after {time}, short of the required {required}.</source>
        <translation>{load}: pelo método avançado, que é mais exato, este pilar resiste só {time} ao fogo, menos que os {required} requeridos.</translation>
    </message>
    <message>
        <source>The advanced method gives no result for this column in fire, so it does not confirm the tables.</source>
        <translation>O método avançado não dá resultado para este pilar em incêndio, e por isso não confirma as tabelas.</translation>
    </message>
    <message>
        <source>The column stands {time} in fire, short of the required {required}.</source>
        <translation>O pilar resiste {time} ao fogo, menos que os {required} requeridos.</translation>
    </message>
    <message>
        <source>{load}: the column stands {time} in fire, short of the required {required}.</source>
        <translation>{load}: o pilar resiste {time} ao fogo, menos que os {required} requeridos.</translation>
    </message>
    <message>
        <source>over {time}, of {required} required</source>
        <translation>mais de {time}, para {required} requeridos</translation>
    </message>
    <message>
        <source>{time}, of {required} required</source>
        <translation>{time}, para {required} requeridos</translation>
    </message>
    <message>
        <source>No load acts in fire. Give the permanent load.</source>
        <translation>Nenhuma carga atua em incêndio. Informe a carga permanente.</translation>
    </message>
    <message>
        <source>The loads can act in too many ways to try them all in fire, so their extremes are tried.</source>
        <translation>As cargas podem atuar de maneiras demais para se testarem todas em incêndio; testam-se os seus extremos.</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incêndio</translation>
    </message>
    <message>
        <source>It would last with {moreCover}.</source>
        <translation>Resistiria com {moreCover}.</translation>
    </message>
    <message>
        <source>More cover alone would not do.</source>
        <translation>Só aumentar o cobrimento não basta.</translation>
    </message>
    <message>
        <source>These bars leave no room for more cover.</source>
        <translation>Estas barras não deixam espaço para mais cobrimento.</translation>
    </message>
    <message>
        <source>It would last with {moreSize}.</source>
        <translation>Resistiria com {moreSize}.</translation>
    </message>
    <message>
        <source>A larger section alone would not do.</source>
        <translation>Só aumentar a seção não basta.</translation>
    </message>
    <message>
        <source>A larger section of this shape was not tried.</source>
        <translation>Não foi testada uma seção maior com esta forma.</translation>
    </message>
    <message>
        <source>It would last with {moreSteel}.</source>
        <translation>Resistiria com {moreSteel}.</translation>
    </message>
    <message>
        <source>More steel alone would not do.</source>
        <translation>Só aumentar a armadura não basta.</translation>
    </message>
    <message>
        <source>There is no room for more steel.</source>
        <translation>Não há espaço para mais armadura.</translation>
    </message>
    <message>
        <source>No required time is given, so fire resistance is not checked.</source>
        <translation>O tempo requerido não foi informado, e a resistência ao fogo não é verificada.</translation>
    </message>
    <message>
        <source>Its least dimension, above 12 000 psi</source>
        <translation>Sua dimensão mínima, acima de 12 000 psi</translation>
    </message>
    <message>
        <source>Its least dimension, with carbonate aggregate</source>
        <translation>Sua dimensão mínima, com agregado carbonático</translation>
    </message>
    <message>
        <source>Its least dimension, with siliceous aggregate</source>
        <translation>Sua dimensão mínima, com agregado silicoso</translation>
    </message>
    <message>
        <source>The size suits that class</source>
        <translation>A dimensão atende a essa classe</translation>
    </message>
    <message>
        <source>The size is too small for that class</source>
        <translation>A dimensão é pequena demais para essa classe</translation>
    </message>
    <message>
        <source>Its cover to the bars: 1 in for each hour, up to 2 in</source>
        <translation>Seu cobrimento das barras: 1 in por hora, até 2 in</translation>
    </message>
    <message>
        <source>The cover suits that class</source>
        <translation>O cobrimento atende a essa classe</translation>
    </message>
    <message>
        <source>The cover is too small for that class</source>
        <translation>O cobrimento é pequeno demais para essa classe</translation>
    </message>
    <message>
        <source>Allowance for sizes that were rounded</source>
        <translation>Tolerância para medidas arredondadas</translation>
    </message>
    <message>
        <source>Highest class of the table that is met</source>
        <translation>Maior classe da tabela que é atendida</translation>
    </message>
    <message>
        <source>Class that the required time needs</source>
        <translation>Classe que o TRRF exige</translation>
    </message>
    <message>
        <source>The table in fire goes by size and cover alone: it reads neither the load nor the slenderness.</source>
        <translation>A tabela de incêndio depende só da dimensão e do cobrimento: ela não considera a carga nem a esbeltez.</translation>
    </message>
    <message>
        <source>hooks in fire</source>
        <translation>ganchos em incêndio</translation>
    </message>
    <message>
        <source>Above 12 000 psi, ties need 135° hooks, or 90° on circular hoops, that extend six diameters.</source>
        <translation>Acima de 12 000 psi, os estribos precisam de ganchos a 135°, ou a 90° nos circulares, com ponta de seis diâmetros.</translation>
    </message>
    <message>
        <source>ACI 216.1 has no advanced method for columns. This result is an engineering analysis, which the authority must accept.</source>
        <translation>A ACI 216.1 não tem método avançado para pilares. Este resultado é uma análise de engenharia, que depende da aceitação da autoridade competente.</translation>
    </message>
    <message>
        <source>Bow over klu</source>
        <translation>Imperfeição ei/klu</translation>
    </message>
    <message>
        <source>Share of a factored load that acts in fire</source>
        <translation>Parcela da carga majorada que atua no incêndio</translation>
    </message>
    <message>
        <source>Carbonate</source>
        <translation>Carbonático</translation>
    </message>
    <message>
        <source>The rules in fire are those of EN 1992-1-2:2004. Prumo does not have that part&apos;s edition of 2023.</source>
        <translation>As regras de incêndio são as da EN 1992-1-2:2004. O Prumo não tem a edição de 2023 dessa parte.</translation>
    </message>
    <message>
        <source>Bow over l0</source>
        <translation>Imperfeição ei/l0</translation>
    </message>
    <message>
        <source>Concrete above {limit} may spall in fire, which the advanced method leaves out. It may need fibres, a surface mesh or tests.</source>
        <translation>Concreto acima de {limit} pode sofrer lascamento em incêndio, o que o método avançado não considera. Podem ser necessárias fibras, tela de pele ou ensaios.</translation>
    </message>
    <message>
        <source>The bars&apos; axes are {limit} or more from the fire. Such a cover may fall off, which the advanced method leaves out, and it needs a surface mesh.</source>
        <translation>Os eixos das barras estão a {limit} ou mais do fogo. Um cobrimento assim pode se destacar, o que o método avançado não considera, e precisa de tela de pele.</translation>
    </message>
    <message>
        <source>This sway column is analysed alone in fire. Its storey is not, and will drift more than when cold.</source>
        <translation>Este pilar de estrutura deslocável é analisado isolado em incêndio. O pavimento não é analisado, e se deslocará mais que à temperatura ambiente.</translation>
    </message>
    <message>
        <source>{load}: the analysis in fire did not converge, so the column cannot be passed.</source>
        <translation>{load}: a análise em incêndio não convergiu, e o pilar não pode ser aprovado.</translation>
    </message>
    <message>
        <source>Last time with a stable equilibrium</source>
        <translation>Último instante com equilíbrio estável</translation>
    </message>
    <message>
        <source>Time at which the analysis stops, with the column still stable</source>
        <translation>Instante em que a análise termina, com o pilar ainda estável</translation>
    </message>
    <message>
        <source>The column lasts the required time</source>
        <translation>O pilar resiste pelo tempo requerido</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>fórmula</translation>
    </message>
    <message>
        <source>table</source>
        <translation>tabela</translation>
    </message>
    <message>
        <source>table for one face</source>
        <translation>tabela para uma face</translation>
    </message>
    <message>
        <source>table for walls</source>
        <translation>tabela de pilares-parede</translation>
    </message>
    <message>
        <source>tabulated method, {rule}</source>
        <translation>método tabular, {rule}</translation>
    </message>
    <message>
        <source>advanced method, utilisation {utilisation}</source>
        <translation>método avançado, utilização {utilisation}</translation>
    </message>
    <message>
        <source>advanced method</source>
        <translation>método avançado</translation>
    </message>
    <message>
        <source>tabulated method</source>
        <translation>método tabular</translation>
    </message>
    <message>
        <source>The advanced method has no laws in fire for concrete above {limit}.</source>
        <translation>O método avançado não tem leis em incêndio para concreto acima de {limit}.</translation>
    </message>
    <message>
        <source>The section is too large or too intricate for the analysis of its temperatures.</source>
        <translation>A seção é grande ou complexa demais para a análise das suas temperaturas.</translation>
    </message>
    <message>
        <source>The tabulated method in fire covers solid rectangles and circles alone. Use the advanced method.</source>
        <translation>O método tabular de incêndio só cobre retângulos e círculos maciços. Use o método avançado.</translation>
    </message>
    <message>
        <source>The column stands the required time</source>
        <translation>O pilar resiste ao tempo requerido</translation>
    </message>
    <message>
        <source>Least distance from a bar&apos;s axis to an exposed face</source>
        <translation>Menor distância do eixo de uma barra a uma face exposta</translation>
    </message>
    <message>
        <source>Larger effective length in fire</source>
        <translation>Maior comprimento equivalente em situação de incêndio</translation>
    </message>
    <message>
        <source>The concrete suits the tabulated method</source>
        <translation>O concreto admite o método tabular</translation>
    </message>
    <message>
        <source>The concrete is too strong for the tabulated method</source>
        <translation>O concreto é resistente demais para o método tabular</translation>
    </message>
    <message>
        <source>{cause} in fire: {value}, against a limit of {limit}. Use the advanced method.</source>
        <translation>{cause} de incêndio: {value}, para um limite de {limit}. Use o método avançado.</translation>
    </message>
    <message>
        <source>{cause} in fire: {value} under {load}, against a limit of {limit}. Use the advanced method.</source>
        <translation>{cause} de incêndio: {value} sob {load}, para um limite de {limit}. Use o método avançado.</translation>
    </message>
    <message>
        <source>The tabulated method in fire needs a column that is braced, or in a sway storey whose γz is given. Use the advanced method.</source>
        <translation>O método tabular de incêndio exige um pilar contraventado, ou de pórtico de nós móveis com γz informado. Use o método avançado.</translation>
    </message>
    <message>
        <source>The tabulated method in fire needs a column that is braced in both planes. Use the advanced method.</source>
        <translation>O método tabular de incêndio exige um pilar contraventado nos dois planos. Use o método avançado.</translation>
    </message>
    <message>
        <source>The frame is stiff enough for the tabulated method</source>
        <translation>O pórtico é rígido o bastante para o método tabular</translation>
    </message>
    <message>
        <source>The frame&apos;s γz is too high for the tabulated method</source>
        <translation>O γz do pórtico é alto demais para o método tabular</translation>
    </message>
    <message>
        <source>{load} does not compress the column, as the tabulated method in fire needs. Use the advanced method.</source>
        <translation>{load} não comprime o pilar, como exige o método tabular de incêndio. Use o método avançado.</translation>
    </message>
    <message>
        <source>First-order eccentricity, in the worst plane and combination</source>
        <translation>Excentricidade de 1ª ordem, no pior plano e na pior combinação</translation>
    </message>
    <message>
        <source>The eccentricity suits the tabulated method</source>
        <translation>A excentricidade admite o método tabular</translation>
    </message>
    <message>
        <source>The eccentricity is too large for the tabulated method</source>
        <translation>A excentricidade é grande demais para o método tabular</translation>
    </message>
    <message>
        <source>The steel ratio suits the tabulated method</source>
        <translation>A taxa de armadura admite o método tabular</translation>
    </message>
    <message>
        <source>The steel ratio is too high for the tabulated method</source>
        <translation>A taxa de armadura é alta demais para o método tabular</translation>
    </message>
    <message>
        <source>The bars are too few for the tabulated method</source>
        <translation>As barras são poucas para o método tabular</translation>
    </message>
    <message>
        <source>The effective length suits the table</source>
        <translation>O comprimento equivalente admite a tabela</translation>
    </message>
    <message>
        <source>The effective length is too long for the table</source>
        <translation>O comprimento equivalente é grande demais para a tabela</translation>
    </message>
    <message>
        <source>The section takes the table for walls</source>
        <translation>A seção usa a tabela de pilares-parede</translation>
    </message>
    <message>
        <source>The wall&apos;s height suits the table</source>
        <translation>A altura do pilar-parede admite a tabela</translation>
    </message>
    <message>
        <source>The wall is too tall for the table</source>
        <translation>O pilar-parede é alto demais para a tabela</translation>
    </message>
    <message>
        <source>The section is long</source>
        <translation>A seção é alongada</translation>
    </message>
    <message>
        <source>The section is compact</source>
        <translation>A seção é compacta</translation>
    </message>
    <message>
        <source>The longer side suits the formula</source>
        <translation>O maior lado admite a fórmula</translation>
    </message>
    <message>
        <source>The longer side is too long for the formula</source>
        <translation>O maior lado é grande demais para a fórmula</translation>
    </message>
    <message>
        <source>Equivalent width</source>
        <translation>Largura equivalente</translation>
    </message>
    <message>
        <source>The equivalent width suits the formula</source>
        <translation>A largura equivalente admite a fórmula</translation>
    </message>
    <message>
        <source>The equivalent width b′ is too small for the formula</source>
        <translation>A largura equivalente b′ é pequena demais para a fórmula</translation>
    </message>
    <message>
        <source>The effective length suits the formula</source>
        <translation>O comprimento equivalente admite a fórmula</translation>
    </message>
    <message>
        <source>The effective length is too long for the formula</source>
        <translation>O comprimento equivalente é grande demais para a fórmula</translation>
    </message>
    <message>
        <source>The axis distance suits the formula</source>
        <translation>A distância do eixo à face admite a fórmula</translation>
    </message>
    <message>
        <source>The axis distance is too small for the formula</source>
        <translation>A distância do eixo à face é pequena demais para a fórmula</translation>
    </message>
    <message>
        <source>{load}: the analysis at normal temperature does not converge, so the tabulated method in fire has no load level. Use the advanced method.</source>
        <translation>{load}: a análise à temperatura ambiente não converge, e o método tabular de incêndio fica sem o nível de carregamento. Use o método avançado.</translation>
    </message>
    <message>
        <source>The load level suits the formula</source>
        <translation>O nível de carregamento admite a fórmula</translation>
    </message>
    <message>
        <source>The load level suits the table</source>
        <translation>O nível de carregamento admite a tabela</translation>
    </message>
    <message>
        <source>The load level is too high for the formula</source>
        <translation>O nível de carregamento é alto demais para a fórmula</translation>
    </message>
    <message>
        <source>The load level is too high for the table</source>
        <translation>O nível de carregamento é alto demais para a tabela</translation>
    </message>
    <message>
        <source>Load level that the table is read at, for one exposed face</source>
        <translation>Nível de carregamento em que a tabela é lida, para uma face exposta</translation>
    </message>
    <message>
        <source>Load level that the table is read at, for several exposed faces</source>
        <translation>Nível de carregamento em que a tabela é lida, para mais de uma face exposta</translation>
    </message>
    <message>
        <source>Load level in fire</source>
        <translation>Nível de carregamento</translation>
    </message>
    <message>
        <source>Load level in fire, as stated</source>
        <translation>Nível de carregamento, informado</translation>
    </message>
    <message>
        <source>Axial force of the governing combination in fire</source>
        <translation>Força normal da combinação crítica em situação de incêndio</translation>
    </message>
    <message>
        <source>The most that the member carries at normal temperature, with the moments in proportion</source>
        <translation>Força máxima que o pilar suporta à temperatura ambiente, com os momentos em proporção</translation>
    </message>
    <message>
        <source>Mechanical ratio at normal temperature</source>
        <translation>Taxa mecânica à temperatura ambiente</translation>
    </message>
    <message>
        <source>Term of the load</source>
        <translation>Parcela do carregamento</translation>
    </message>
    <message>
        <source>Term of the axis distance</source>
        <translation>Parcela da distância do eixo à face</translation>
    </message>
    <message>
        <source>Term of the length</source>
        <translation>Parcela do comprimento</translation>
    </message>
    <message>
        <source>Term of the width</source>
        <translation>Parcela da largura</translation>
    </message>
    <message>
        <source>Fire resistance by the formula</source>
        <translation>Tempo de resistência ao fogo pela fórmula</translation>
    </message>
    <message>
        <source>The axis distance suits that class</source>
        <translation>A distância do eixo à face atende a essa classe</translation>
    </message>
    <message>
        <source>The axis distance is too small for that class</source>
        <translation>A distância do eixo à face é pequena demais para essa classe</translation>
    </message>
    <message>
        <source>The bars are enough for that class</source>
        <translation>As barras bastam para essa classe</translation>
    </message>
    <message>
        <source>The bars are too few for that class</source>
        <translation>As barras são poucas para essa classe</translation>
    </message>
    <message>
        <source>How long the column must stand in the standard fire (TRRF), from 15 to 240 minutes. Left empty, fire is not checked. For heights up to 6, 12, 23 and 30 m and above, NBR 14432 asks: homes 30, 30, 60, 90, 120; offices 30, 60, 60, 90, 120; shops 60, 60, 60, 90, 120. The state fire brigade&apos;s rules prevail</source>
        <translation>Quanto tempo o pilar deve resistir ao incêndio-padrão (TRRF), de 15 a 240 minutos. Se ficar vazio, o incêndio não é verificado. Para alturas de até 6, 12, 23 e 30 m e acima, a NBR 14432 pede: residências 30, 30, 60, 90, 120; escritórios 30, 60, 60, 90, 120; lojas 60, 60, 60, 90, 120. Prevalecem as regras do Corpo de Bombeiros do estado</translation>
    </message>
    <message>
        <source>below the top storey</source>
        <translation>abaixo do último andar</translation>
    </message>
    <message>
        <source>in the top storey</source>
        <translation>no último andar</translation>
    </message>
    <message>
        <source>A continuous column of a braced building, whose storeys are separate fire compartments, may take:</source>
        <translation>Um pilar contínuo de edifício de nós fixos, com andares compartimentados, pode adotar:</translation>
    </message>
    <message>
        <source>A curve, load factor or load level that is stated for the fire holds in every code.</source>
        <translation>A curva, o fator de carga ou o nível de carregamento informado para o incêndio vale em todas as normas.</translation>
    </message>
    <message>
        <source>With {change}, {bars} passes.</source>
        <translation>Com {change}, {bars} passa.</translation>
    </message>
    <message>
        <source>{bars} passes when cold, but no layout passes for {required} in fire.</source>
        <translation>{bars} passa à temperatura ambiente, mas nenhum arranjo atende ao TRRF de {required}.</translation>
    </message>
    <message>
        <source>{bars} passes when cold, but no layout passes for {required} in fire in the whole group. “{column}” is in the way.</source>
        <translation>{bars} passa à temperatura ambiente, mas nenhum arranjo atende ao TRRF de {required} em todo o grupo. “{column}” é o que impede.</translation>
    </message>
    <message>
        <source>Fire governs the steel: {bars} with ties of {tie} passes when cold, but not for {required} in fire.</source>
        <translation>O incêndio governa a armadura: {bars} com estribos de {tie} passa à temperatura ambiente, mas não atende ao TRRF de {required}.</translation>
    </message>
    <message>
        <source>The load level in fire is typed, so every layout takes it, although less steel or concrete would raise it. Empty it to have it computed.</source>
        <translation>O nível de carregamento em incêndio foi digitado e vale para todos os arranjos, embora aumente com menos aço ou concreto. Apague-o para que seja calculado.</translation>
    </message>
    <message>
        <source>Use {change} and {bars}, with a spiral of {diameter} at {spacing}</source>
        <translation>Usar {change} e {bars}, com espiral de {diameter} a cada {spacing}</translation>
    </message>
    <message>
        <source>Use {change} and {bars}, with ties of {diameter} at {spacing}</source>
        <translation>Usar {change} e {bars}, com estribos de {diameter} a cada {spacing}</translation>
    </message>
    <message>
        <source>Use {change}</source>
        <translation>Usar {change}</translation>
    </message>
    <message>
        <source>That is at normal temperature; fire may ask for more.</source>
        <translation>Isso vale à temperatura ambiente; o incêndio pode exigir mais.</translation>
    </message>
    <message>
        <source>The analysis in fire needs bars, and the member&apos;s length.</source>
        <translation>A análise em incêndio precisa de barras e do comprimento do pilar.</translation>
    </message>
    <message>
        <source>Required time</source>
        <translation>Tempo requerido</translation>
    </message>
    <message>
        <source>Required fire resistance</source>
        <translation>Tempo requerido de resistência ao fogo</translation>
    </message>
    <message>
        <source>How long the column must stand in the standard fire, from 15 to 240 minutes. Left empty, fire is not checked</source>
        <translation>Por quanto tempo o pilar deve resistir ao incêndio-padrão, de 15 a 240 minutos. Em branco, o incêndio não é verificado</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>não verificado</translation>
    </message>
    <message>
        <source>Method in fire</source>
        <translation>Método em incêndio</translation>
    </message>
    <message>
        <source>The code&apos;s tables and formula, or an analysis of the heat flow and of the member through time</source>
        <translation>As tabelas e a fórmula da norma, ou uma análise do fluxo de calor e do pilar ao longo do tempo</translation>
    </message>
    <message>
        <source>Effective length in fire, about {axis}</source>
        <translation>Comprimento equivalente em incêndio, em torno de {axis}</translation>
    </message>
    <message>
        <source>Effective length in fire, in bending about {axis}. Left empty, it is the member&apos;s</source>
        <translation>Comprimento equivalente em incêndio, na flexão em torno de {axis}. Em branco, é o do pilar</translation>
    </message>
    <message>
        <source>as when cold</source>
        <translation>como a frio</translation>
    </message>
    <message>
        <source>Load factor, ηfi</source>
        <translation>Fator, ηfi</translation>
    </message>
    <message>
        <source>Factor on design loads in fire</source>
        <translation>Fator das cargas de cálculo em incêndio</translation>
    </message>
    <message>
        <source>Turns a design load into a load in fire. Type 1 for loads that are already the fire&apos;s</source>
        <translation>Converte uma carga de cálculo em carga de incêndio. Digite 1 se as cargas já forem as do incêndio</translation>
    </message>
    <message>
        <source>Kind of aggregate</source>
        <translation>Tipo de agregado</translation>
    </message>
    <message>
        <source>The rock of the coarse aggregate: granite and quartz are siliceous, limestone is calcareous</source>
        <translation>A rocha do agregado graúdo: granito e quartzo são silicosos; o calcário, não</translation>
    </message>
    <message>
        <source>Load level, μfi</source>
        <translation>Nível de carga, μfi</translation>
    </message>
    <message>
        <source>The load in fire over the design resistance when cold, for the tables. Left empty, it is computed</source>
        <translation>A carga em incêndio sobre a resistência de cálculo à temperatura ambiente, para as tabelas. Em branco, é calculado</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>calculado</translation>
    </message>
    <message>
        <source>Fire curve</source>
        <translation>Curva de incêndio</translation>
    </message>
    <message>
        <source>The gas&apos;s temperature through time</source>
        <translation>A temperatura dos gases ao longo do tempo</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Condutividade</translation>
    </message>
    <message>
        <source>Thermal conductivity</source>
        <translation>Condutividade térmica</translation>
    </message>
    <message>
        <source>The national annex chooses between two curves. The upper heats the bars sooner</source>
        <translation>O anexo nacional escolhe entre duas curvas. A superior aquece as barras mais cedo</translation>
    </message>
    <message>
        <source>Moisture, %</source>
        <translation>Umidade, %</translation>
    </message>
    <message>
        <source>Water in the concrete, in % of its weight</source>
        <translation>Água no concreto, em % do seu peso</translation>
    </message>
    <message>
        <source>Of the plain concrete, when cold</source>
        <translation>Do concreto simples, à temperatura ambiente</translation>
    </message>
    <message>
        <source>Kind of steel</source>
        <translation>Tipo de aço</translation>
    </message>
    <message>
        <source>Drawn wire is cold-worked, and loses its strength sooner</source>
        <translation>O fio trefilado (CA-60) perde a resistência mais cedo</translation>
    </message>
    <message>
        <source>Bow over le</source>
        <translation>Imperfeição ei/le</translation>
    </message>
    <message>
        <source>The initial bow, as a share of the effective length in fire</source>
        <translation>A flecha inicial, como fração do comprimento equivalente em incêndio</translation>
    </message>
    <message>
        <source>Exposed faces</source>
        <translation>Faces expostas</translation>
    </message>
    <message>
        <source>Tabulated</source>
        <translation>Tabular</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Siliceous</source>
        <translation>Silicoso</translation>
    </message>
    <message>
        <source>Calcareous</source>
        <translation>Calcário</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Hot-rolled</source>
        <translation>Laminado</translation>
    </message>
    <message>
        <source>Cold-worked</source>
        <translation>Trefilado</translation>
    </message>
    <message>
        <source>only a rectangle can be heated on some of its faces. Other shapes burn on their whole outline, so leave the faces out.</source>
        <translation>só um retângulo pode ser aquecido em parte das faces. As outras formas são expostas em todo o contorno; omita as faces.</translation>
    </message>
    <message>
        <source>In fire</source>
        <translation>Ao fogo</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>TRRF</translation>
    </message>
    <message>
        <source>Required fire resistance: {time}.</source>
        <translation>TRRF: {time}.</translation>
    </message>
    <message>
        <source>this face is named twice.</source>
        <translation>esta face aparece duas vezes.</translation>
    </message>
    <message>
        <source>name at least one face, or leave the key out for all four.</source>
        <translation>indique ao menos uma face, ou omita a chave para as quatro.</translation>
    </message>
    <message>
        <source>Fire, {required} required</source>
        <translation>Incêndio, TRRF de {required}</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Ruína</translation>
    </message>
    <message>
        <source>The column does not stand even before the fire.</source>
        <translation>O pilar não resiste nem antes do incêndio.</translation>
    </message>
    <message>
        <source>Capacity over load</source>
        <translation>Capacidade sobre a carga</translation>
    </message>
    <message>
        <source>Bar {number}: {temperature}</source>
        <translation>Barra {number}: {temperature}</translation>
    </message>
    <message>
        <source>Fire resistance</source>
        <translation>Resistência ao fogo</translation>
    </message>
    <message>
        <source>Advanced method</source>
        <translation>Método avançado</translation>
    </message>
    <message>
        <source>Tabulated method</source>
        <translation>Método tabular</translation>
    </message>
    <message>
        <source>{standard}, concrete structures in fire</source>
        <translation>{standard}, estruturas de concreto em situação de incêndio</translation>
    </message>
    <message>
        <source>the whole outline</source>
        <translation>todo o contorno</translation>
    </message>
    <message>
        <source>Heat enters the exposed faces by convection, at 25 W/m²·K, and by radiation, with an emissivity of 0.7. It flows through the section by the thermal properties of EN 1992-1-2 3.3, alike all along the column. Other faces pass no heat, and a bar has the temperature of the concrete at its centre.</source>
        <translation>O calor entra pelas faces expostas por convecção, a 25 W/m²·K, e por radiação, com emissividade de 0,7. Ele percorre a seção conforme as propriedades térmicas da EN 1992-1-2, 3.3, do mesmo modo em toda a altura do pilar. As outras faces não trocam calor, e cada barra tem a temperatura do concreto no seu centro.</translation>
    </message>
    <message>
        <source>Concrete and steel follow the laws and the free expansion of EN 1992-1-2 3.2 to 3.4, with no factor on their strengths. Concrete carries no tension, and its law already holds creep.</source>
        <translation>O concreto e o aço seguem os diagramas e a dilatação livre da EN 1992-1-2, 3.2 a 3.4, sem minoração das resistências. O concreto não resiste à tração, e o seu diagrama já inclui a fluência.</translation>
    </message>
    <message>
        <source>Both planes are analysed together, on a member pinned over its length in fire and free to lengthen; a cantilever is half of one. It has a half-sine bow, in one plane at a time, and no minimum moment. The load is held until no stable equilibrium is left.</source>
        <translation>Os dois planos são analisados juntos, numa barra biarticulada com o comprimento em incêndio e livre para se alongar; o pilar em balanço é metade de uma delas. Ela tem uma falta de retilineidade em meia senoide, num plano de cada vez, e não há momento mínimo. A carga é mantida até não restar equilíbrio estável.</translation>
    </message>
    <message>
        <source>The extra factor of a thin column, {factor}, also multiplies the forces in fire.</source>
        <translation>O coeficiente adicional de pilar delgado, {factor}, também multiplica os esforços no incêndio.</translation>
    </message>
    <message>
        <source>The tabulated resistance is the best that the formula or a table gives within its limits, under the combination with the highest load level. Tables are not interpolated, and finishes do not count.</source>
        <translation>A resistência pelo método tabular é a melhor que a fórmula ou uma tabela dá dentro dos seus limites, sob a combinação de maior nível de carregamento. As tabelas não são interpoladas, e os revestimentos não contam.</translation>
    </message>
    <message>
        <source>Spalling, the forces from restrained expansion and the frame&apos;s stability in fire are left out. The advanced method has not been validated against furnace tests, nor certified to Annex CC of DIN EN 1991-1-2/NA.</source>
        <translation>Não são considerados o lascamento, os esforços da dilatação impedida nem a estabilidade do pórtico em incêndio. O método avançado não foi validado com ensaios em forno, nem certificado pelo Anexo CC da DIN EN 1991-1-2/NA.</translation>
    </message>
    <message>
        <source>Second opinion</source>
        <translation>Segunda opinião</translation>
    </message>
    <message>
        <source>By the advanced method too, the column stands the required time under its heaviest combinations.</source>
        <translation>Também pelo método avançado o pilar resiste ao TRRF, sob as suas combinações mais pesadas.</translation>
    </message>
    <message>
        <source>The verdict is that of the tabulated method, which the standard allows.</source>
        <translation>O resultado é o do método tabular, que a norma admite.</translation>
    </message>
    <message>
        <source>Bars {number}</source>
        <translation>Barras {number}</translation>
    </message>
    <message>
        <source>Temperatures of the bars, numbered as in the inputs. Those within {spread} of each other are given together, at the highest.</source>
        <translation>Temperaturas das barras, numeradas como nos dados de entrada. As que diferem em até {spread} aparecem juntas, com a maior.</translation>
    </message>
    <message>
        <source>Factor on the loads with which the column just lasts that time</source>
        <translation>Fator sobre as cargas com o qual o pilar resiste exatamente a esse tempo</translation>
    </message>
    <message>
        <source>Utilisation in fire</source>
        <translation>Utilização em situação de incêndio</translation>
    </message>
    <message>
        <source>The column has failed by then, so it has no deflection or moment.</source>
        <translation>O pilar já rompeu nesse instante, e por isso não há deslocamento nem momento.</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Largest deflection, without the bow</source>
        <translation>Maior deslocamento, sem a imperfeição</translation>
    </message>
    <message>
        <source>Largest total moment</source>
        <translation>Maior momento total</translation>
    </message>
    <message>
        <source>Temperatures after {time}</source>
        <translation>Temperaturas após {time}</translation>
    </message>
    <message>
        <source>What the section carries at first and after {time}</source>
        <translation>O que a seção suporta no início e após {time}</translation>
    </message>
    <message>
        <source>The member&apos;s capacity, under the governing combination</source>
        <translation>Capacidade do pilar, sob a combinação crítica</translation>
    </message>
    <message>
        <source>Its largest deflection</source>
        <translation>Seu maior deslocamento</translation>
    </message>
    <message>
        <source>At the required time</source>
        <translation>No TRRF</translation>
    </message>
    <message>
        <source>Combinations in fire</source>
        <translation>Combinações em situação de incêndio</translation>
    </message>
    <message>
        <source>First-order forces. The combination in bold governs.</source>
        <translation>Esforços de 1ª ordem. A combinação em negrito é a crítica.</translation>
    </message>
    <message>
        <source>First-order forces.</source>
        <translation>Esforços de 1ª ordem.</translation>
    </message>
    <message>
        <source>Of {count} combinations, those with the largest axial force are listed.</source>
        <translation>Das {count} combinações, estão listadas as de maior força normal.</translation>
    </message>
    <message>
        <source>The column&apos;s fire resistance is not established.</source>
        <translation>A resistência do pilar ao fogo não foi demonstrada.</translation>
    </message>
    <message>
        <source>Length in fire, about x / y</source>
        <translation>Compr. no incêndio, x / y</translation>
    </message>
    <message>
        <source>Axial force in fire</source>
        <translation>Força normal no incêndio</translation>
    </message>
    <message>
        <source>Axis distance</source>
        <translation>Distância do eixo à face</translation>
    </message>
    <message>
        <source>Reached / required</source>
        <translation>TRF / TRRF</translation>
    </message>
    <message>
        <source>the least margin in fire</source>
        <translation>a menor folga em incêndio</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Verificando…</translation>
    </message>
    <message>
        <source>The column passes in fire only with the stated load level of {stated}. Its loads give {computed}.</source>
        <translation>O pilar só passa em incêndio com o nível de carga informado, {stated}. As suas cargas dão {computed}.</translation>
    </message>
    <message>
        <source>The column lasts only while the rest of its storey stays as stiff as when cold. About {axis} it is analysed over {braced}, and over its sway length of {sway} it fails in fire.</source>
        <translation>O pilar só resiste enquanto o restante do pavimento mantiver a rigidez a frio. Em torno de {axis} ele é analisado com {braced}; com o comprimento deslocável de {sway}, não passa em incêndio.</translation>
    </message>
    <message>
        <source>the exposed faces, the lengths in fire and the load level belong to each column. Give them there.</source>
        <translation>as faces expostas, os comprimentos em incêndio e o nível de carga pertencem a cada pilar. Informe-os nele.</translation>
    </message>
    <message>
        <source>{status}, {time}; advanced: {advanced}</source>
        <translation>{status}, {time}; avançado: {advanced}</translation>
    </message>
    <message>
        <source>It would last with {moreCover}, but then need a new design when cold ({coverCheck}).</source>
        <translation>Resistiria com {moreCover}, mas pediria novo dimensionamento à temperatura ambiente ({coverCheck}).</translation>
    </message>
    <message>
        <source>It would last with {moreSize}, but then need a new design when cold ({sizeCheck}).</source>
        <translation>Resistiria com {moreSize}, mas pediria novo dimensionamento à temperatura ambiente ({sizeCheck}).</translation>
    </message>
    <message>
        <source>It would last with {moreSteel}, but then need a new design when cold ({steelCheck}).</source>
        <translation>Resistiria com {moreSteel}, mas pediria novo dimensionamento à temperatura ambiente ({steelCheck}).</translation>
    </message>
    <message>
        <source>The effective length in fire about {axis}, {le}, is below the {least} that the member&apos;s length, support and storey allow.</source>
        <translation>O comprimento equivalente em incêndio em torno de {axis}, {le}, é menor que os {least} que o comprimento, o vínculo e o andar do pilar admitem.</translation>
    </message>
    <message>
        <source>The length in fire is shorter than when cold. That holds for a continuous column of a braced building, whose storeys are separate fire compartments.</source>
        <translation>O comprimento em incêndio é menor que à temperatura ambiente. Isso vale para pilar contínuo de edifício contraventado, com andares compartimentados.</translation>
    </message>
    <message>
        <source>{order} (by the tables only)</source>
        <translation>{order} (só pelo método tabular)</translation>
    </message>
    <message>
        <source>No cover, size or steel alone would do.</source>
        <translation>Nenhum cobrimento, seção ou armadura bastaria por si só.</translation>
    </message>
    <message>
        <source>Required fire resistance: {time}, on {faces} only. The other faces must be shielded.</source>
        <translation>TRRF: {time}, só em {faces}. As outras faces devem ficar protegidas.</translation>
    </message>
    <message>
        <source>Combination in fire</source>
        <translation>Combinação em incêndio</translation>
    </message>
    <message>
        <source>Required fire resistance: {time}, in {count} of {all} columns.</source>
        <translation>TRRF: {time}, em {count} de {all} pilares.</translation>
    </message>
    <message>
        <source>It would last with {share} of its length in fire, which a continuous column of a braced building may take {storey}, where the storeys are separate compartments.</source>
        <translation>Resistiria com {share} do seu comprimento em incêndio, o que um pilar contínuo de edifício contraventado pode adotar {storey}, se os andares forem compartimentados.</translation>
    </message>
    <message>
        <source>There is no confined curve: it is found only for solid rectangles and circles.</source>
        <translation>Não há curva confinada: ela só é calculada para retângulos e círculos maciços.</translation>
    </message>
    <message>
        <source>There is no confined curve: it needs bars and ties.</source>
        <translation>Não há curva confinada: ela exige barras e estribos.</translation>
    </message>
    <message>
        <source>There is no confined curve: Mander&apos;s law holds for concrete up to {limit}.</source>
        <translation>Não há curva confinada: a lei de Mander vale para concretos de até {limit}.</translation>
    </message>
    <message>
        <source>There is no confined curve: ties round these bars enclose no core within the section.</source>
        <translation>Não há curva confinada: estribos em torno destas barras não envolvem um núcleo dentro da seção.</translation>
    </message>
    <message>
        <source>Curvature at first yield</source>
        <translation>Curvatura no início do escoamento</translation>
    </message>
    <message>
        <source>Moment at first yield</source>
        <translation>Momento no início do escoamento</translation>
    </message>
    <message>
        <source>Nominal moment</source>
        <translation>Momento nominal</translation>
    </message>
    <message>
        <source>Yield curvature</source>
        <translation>Curvatura de escoamento</translation>
    </message>
    <message>
        <source>Ultimate curvature</source>
        <translation>Curvatura última</translation>
    </message>
    <message>
        <source>Curvature ductility</source>
        <translation>Ductilidade em curvatura</translation>
    </message>
    <message>
        <source>Depth of the neutral axis, by ACI 318&apos;s block</source>
        <translation>Profundidade da linha neutra, pelo bloco retangular do ACI 318</translation>
    </message>
    <message>
        <source>Ultimate curvature with no confinement</source>
        <translation>Curvatura última sem confinamento</translation>
    </message>
    <message>
        <source>Ductility with no confinement</source>
        <translation>Ductilidade sem confinamento</translation>
    </message>
    <message>
        <source>There is no confined curve: the analysis did not converge.</source>
        <translation>Não há curva confinada: a análise não convergiu.</translation>
    </message>
    <message>
        <source>There is no confined curve: the section cannot bend under an axial force of {n}.</source>
        <translation>Não há curva confinada: a seção não resiste à flexão sob uma força normal de {n}.</translation>
    </message>
    <message>
        <source>The curve ends as the core&apos;s edge reaches its ultimate strain, {strain}.</source>
        <translation>A curva termina quando a borda do núcleo atinge sua deformação última, {strain}.</translation>
    </message>
    <message>
        <source>The curve ends as the farthest bar reaches {share} of its ultimate strain.</source>
        <translation>A curva termina quando a barra mais tracionada atinge {share} de sua deformação última.</translation>
    </message>
    <message>
        <source>The curve ends as the moment falls to {share} of its peak.</source>
        <translation>A curva termina quando o momento cai a {share} do máximo.</translation>
    </message>
    <message>
        <source>The curve ends as the section gives way under its axial force.</source>
        <translation>A curva termina quando a seção cede sob a força normal.</translation>
    </message>
    <message>
        <source>There is no confined curve: it needs a load.</source>
        <translation>Não há curva confinada: ela exige uma carga.</translation>
    </message>
    <message>
        <source>the core crushes</source>
        <translation>o núcleo esmaga</translation>
    </message>
    <message>
        <source>a bar reaches its limit</source>
        <translation>uma barra atinge seu limite</translation>
    </message>
    <message>
        <source>the moment falls</source>
        <translation>o momento cai</translation>
    </message>
    <message>
        <source>the section gives way</source>
        <translation>a seção cede</translation>
    </message>
    <message>
        <source>The table&apos;s case {subject} seems to be a vertical earthquake, and was left out. Prumo combines only horizontal ones.</source>
        <translation>O caso {subject} da tabela parece ser um sismo vertical e ficou de fora. O Prumo só combina os horizontais.</translation>
    </message>
    <message>
        <source>The imported table gave this column a torque, which was left out. Import the table again with it.</source>
        <translation>A tabela importada dava a este pilar um momento de torção, que foi deixado de fora. Importe a tabela de novo com ele.</translation>
    </message>
    <message>
        <source>The loads&apos; names tell of an earthquake, but no load is marked as one and no seismic frame is chosen.</source>
        <translation>Os nomes das cargas indicam sismo, mas nenhuma carga está marcada como sísmica e nenhum pórtico sísmico foi escolhido.</translation>
    </message>
    <message>
        <source>The column fails only because its torque is taken as needed for equilibrium. If the structure stands without that torque, choose “Compatibility only” for “Torsion” (options.torsion).</source>
        <translation>O pilar falha só porque sua torção é tomada como de equilíbrio. Se a estrutura se mantém sem essa torção, escolha “De compatibilidade” em “Torção” (options.torsion).</translation>
    </message>
    <message>
        <source>0.5 L as a companion</source>
        <translation>0,5 L como ação secundária</translation>
    </message>
    <message>
        <source>Highest grade of the bars</source>
        <translation>Resistência máxima das barras</translation>
    </message>
    <message>
        <source>This frame allows bars of at most {limit}, and has {value}.</source>
        <translation>Este pórtico admite barras de no máximo {limit}, e tem {value}.</translation>
    </message>
    <message>
        <source>Ratio of the sides</source>
        <translation>Relação entre os lados</translation>
    </message>
    <message>
        <source>The sides are in a ratio of {value}, below the {limit} of a special frame.</source>
        <translation>A relação entre os lados é {value}, abaixo do mínimo de {limit} de um pórtico especial.</translation>
    </message>
    <message>
        <source>Circular hoops in this frame need at least {limit} bars, and have {value}.</source>
        <translation>Neste pórtico, estribos circulares pedem pelo menos {limit} barras, e há {value}.</translation>
    </message>
    <message>
        <source>Bars that no hoop or cross-tie holds</source>
        <translation>Barras não travadas por estribo ou grampo</translation>
    </message>
    <message>
        <source>Under so high a force or strength every bar must be held. Bars that are not: {value}.</source>
        <translation>Com força normal ou resistência tão alta, todas as barras devem ser travadas. Barras não travadas: {value}.</translation>
    </message>
    <message>
        <source>Bond over the clear height</source>
        <translation>Aderência ao longo da altura livre</translation>
    </message>
    <message>
        <source>The bars need {value} for bond, more than half the clear height, {limit}. Use thinner bars.</source>
        <translation>As barras pedem {value} para a aderência, mais que metade da altura livre, {limit}. Use barras mais finas.</translation>
    </message>
    <message>
        <source>Length of the laps, in tension</source>
        <translation>Comprimento dos traspasses, à tração</translation>
    </message>
    <message>
        <source>This frame&apos;s laps are in tension. They are {value} long, shorter than the {limit} needed.</source>
        <translation>Os traspasses deste pórtico são de tração. Têm {value}, menos que os {limit} necessários.</translation>
    </message>
    <message>
        <source>Laps within the middle half of the height</source>
        <translation>Traspasses dentro da metade central da altura</translation>
    </message>
    <message>
        <source>Laps of {value} do not fit the middle half of the height, {limit}. Use thinner bars or couplers.</source>
        <translation>Traspasses de {value} não cabem na metade central da altura, {limit}. Use barras mais finas ou luvas.</translation>
    </message>
    <message>
        <source>So strong a concrete needs more confinement</source>
        <translation>Um concreto tão resistente pede mais confinamento</translation>
    </message>
    <message>
        <source>The largest force of all combinations needs more confinement</source>
        <translation>A maior força normal de todas as combinações pede mais confinamento</translation>
    </message>
    <message>
        <source>The largest force of all combinations needs no more confinement</source>
        <translation>A maior força normal de todas as combinações não pede mais confinamento</translation>
    </message>
    <message>
        <source>So short a column takes the capacity shear</source>
        <translation>Um pilar tão curto deve resistir ao cortante de capacidade</translation>
    </message>
    <message>
        <source>So tall a column needs no capacity shear</source>
        <translation>Um pilar tão alto dispensa o cortante de capacidade</translation>
    </message>
    <message>
        <source>Ω0 is given as {value}, below the 3 of an intermediate frame.</source>
        <translation>Ω0 foi informado como {value}, abaixo do valor 3 de um pórtico intermediário.</translation>
    </message>
    <message>
        <source>Largest shear of the combinations with Ω_0·E in place of ρ·E</source>
        <translation>Maior força cortante das combinações com Ω_0·E no lugar de ρ·E</translation>
    </message>
    <message>
        <source>Spacing that the held bars allow</source>
        <translation>Espaçamento que as barras travadas permitem</translation>
    </message>
    <message>
        <source>The force asks for confinement</source>
        <translation>A força normal exige confinamento</translation>
    </message>
    <message>
        <source>The force asks for no confinement</source>
        <translation>A força normal não exige confinamento</translation>
    </message>
    <message>
        <source>The core is D_{ch} across, to the outside of the hoops, whose bar has the area A_t</source>
        <translation>O núcleo tem diâmetro D_{ch}, até a face externa dos estribos, cuja barra tem área A_t</translation>
    </message>
    <message>
        <source>The core is b_c × h_c, to the outside of the hoops. It has n_x legs along x and n_y along y, each of area A_t</source>
        <translation>O núcleo mede b_c × h_c, até a face externa dos estribos. Tem n_x ramos na direção x e n_y na direção y, cada um de área A_t</translation>
    </message>
    <message>
        <source>Volume ratio of the hoops</source>
        <translation>Taxa volumétrica dos estribos</translation>
    </message>
    <message>
        <source>A_{sh}/(s·b_c) in the weaker direction</source>
        <translation>A_{sh}/(s·b_c) na direção mais fraca</translation>
    </message>
    <message>
        <source>Area of the core, to the outside of the hoops</source>
        <translation>Área do núcleo, até a face externa dos estribos</translation>
    </message>
    <message>
        <source>Factor for the concrete&apos;s strength</source>
        <translation>Fator da resistência do concreto</translation>
    </message>
    <message>
        <source>Factor for the number of held bars</source>
        <translation>Fator do número de barras travadas</translation>
    </message>
    <message>
        <source>Confinement that the table asks for</source>
        <translation>Confinamento exigido pela tabela</translation>
    </message>
    <message>
        <source>The hoops secure the bond</source>
        <translation>Os estribos garantem a aderência</translation>
    </message>
    <message>
        <source>The hoops alone do not secure the bond</source>
        <translation>Os estribos não bastam para garantir a aderência</translation>
    </message>
    <message>
        <source>Factor for the bars&apos; cover and spacing, with no credit for the hoops</source>
        <translation>Fator do cobrimento e do espaçamento das barras, sem contar com os estribos</translation>
    </message>
    <message>
        <source>This frame&apos;s bars may lap only in the middle half of the height. Set the laps at mid-height, or use couplers.</source>
        <translation>Neste pórtico, as barras só podem ter traspasse na metade central da altura. Ponha os traspasses a meia altura ou use luvas.</translation>
    </message>
    <message>
        <source>One lap fits the middle half of the height, but laps staggered at {count} levels do not.</source>
        <translation>Um traspasse cabe na metade central da altura, mas traspasses defasados em {count} níveis não cabem.</translation>
    </message>
    <message>
        <source>In the end zones the concrete takes no shear, as the earthquake is taken to give half of it or more</source>
        <translation>Nas zonas de extremidade, o concreto não resiste à força cortante, pois se admite que o sismo causa metade dela ou mais</translation>
    </message>
    <message>
        <source>In the end zones the concrete keeps its share of the shear</source>
        <translation>Nas zonas de extremidade, o concreto mantém sua parcela da força cortante</translation>
    </message>
    <message>
        <source>Shear at the nominal moments, with no relief from the beams</source>
        <translation>Força cortante sob os momentos nominais, sem a limitação das vigas</translation>
    </message>
    <message>
        <source>Largest probable moment, with 1.25·f_y, over that range of the force</source>
        <translation>Maior momento provável, com 1,25·f_y, nessa faixa de força normal</translation>
    </message>
    <message>
        <source>Largest nominal moment over that range of the force</source>
        <translation>Maior momento nominal nessa faixa de força normal</translation>
    </message>
    <message>
        <source>Shear when the ends yield</source>
        <translation>Força cortante com as extremidades plastificadas</translation>
    </message>
    <message>
        <source>The seismic combinations need SDS, for the vertical earthquake. Give it; until then the numbers leave that term out.</source>
        <translation>As combinações sísmicas precisam de SDS, para o sismo vertical. Informe-o; até lá, os números não incluem esse termo.</translation>
    </message>
    <message>
        <source>The seismic rules are those of chapter 18 of ACI 318-19, with the changes of 318-25 to the rule on bond. No other change is known.</source>
        <translation>As regras sísmicas são as do capítulo 18 do ACI 318-19, com as mudanças do 318-25 na regra de aderência. Não se conhece outra mudança.</translation>
    </message>
    <message>
        <source>Under this edition a gravity column is always taken to yield at the design drift.</source>
        <translation>Nesta edição, admite-se sempre que um pilar de gravidade plastifica sob o deslocamento de cálculo.</translation>
    </message>
    <message>
        <source>ACI 318-19 chapter 18, with the changes of 318-25</source>
        <translation>ACI 318-19, capítulo 18, com as mudanças do 318-25</translation>
    </message>
    <message>
        <source>ACI 318-19 chapter 18</source>
        <translation>ACI 318-19, capítulo 18</translation>
    </message>
    <message>
        <source>ACI 318-14 chapter 18</source>
        <translation>ACI 318-14, capítulo 18</translation>
    </message>
    <message>
        <source>Shear would fail before the ends yield</source>
        <translation>A ruptura por cortante precederia a plastificação das extremidades</translation>
    </message>
    <message>
        <source>The ends yield before shear fails</source>
        <translation>As extremidades plastificam antes da ruptura por cortante</translation>
    </message>
    <message>
        <source>Factored torque</source>
        <translation>Momento de torção de cálculo</translation>
    </message>
    <message>
        <source>Ordinary moment frame</source>
        <translation>Pórtico usual</translation>
    </message>
    <message>
        <source>Intermediate moment frame</source>
        <translation>Pórtico intermediário</translation>
    </message>
    <message>
        <source>Special moment frame</source>
        <translation>Pórtico especial</translation>
    </message>
    <message>
        <source>{standard}, earthquake-resistant structures, with the seismic load effects of ASCE 7 12.4</source>
        <translation>{standard}, estruturas resistentes a sismos, com os efeitos sísmicos da ASCE 7 12.4</translation>
    </message>
    <message>
        <source>By rows (e) and (g) of Table 5.3.1 and ASCE 7 12.4.2, expression 1 is (1.2 + 0.2·S_{DS})·D + ρ·E + L + 0.2·S, and expression 2 is (0.9 − 0.2·S_{DS})·D + ρ·E. Each load takes these factors.</source>
        <translation>Pelas linhas (e) e (g) da Tabela 5.3.1 e pela ASCE 7 12.4.2, a expressão 1 é (1,2 + 0,2·S_{DS})·D + ρ·E + L + 0,2·S, e a expressão 2 é (0,9 − 0,2·S_{DS})·D + ρ·E. Cada carga recebe estes coeficientes.</translation>
    </message>
    <message>
        <source>This factored load is a seismic combination</source>
        <translation>Esta carga de cálculo é uma combinação sísmica</translation>
    </message>
    <message>
        <source>The earthquake is combined with no dead load, since none is given. Factored loads are never added to it.</source>
        <translation>O sismo é combinado sem carga permanente, pois nenhuma foi informada. Cargas de cálculo nunca se somam a ele.</translation>
    </message>
    <message>
        <source>Torque of compatibility, cut to the cracking torque</source>
        <translation>Torção de compatibilidade, reduzida ao momento de fissuração</translation>
    </message>
    <message>
        <source>Stress at which the torque cracks the concrete</source>
        <translation>Tensão com que a torção fissura o concreto</translation>
    </message>
    <message>
        <source>Stress of a torque that may be neglected</source>
        <translation>Tensão de uma torção que pode ser desprezada</translation>
    </message>
    <message>
        <source>Area within the outer tie&apos;s centreline</source>
        <translation>Área limitada pelo eixo do estribo externo</translation>
    </message>
    <message>
        <source>Length of that line</source>
        <translation>Comprimento dessa linha</translation>
    </message>
    <message>
        <source>Least ties for torsion</source>
        <translation>Estribos mínimos de torção</translation>
    </message>
    <message>
        <source>Stress of the torque and the shear together</source>
        <translation>Tensão da torção e do cortante juntos</translation>
    </message>
    <message>
        <source>Least leg that counts against the bars&apos; minimum</source>
        <translation>Menor ramo que se desconta do mínimo das barras</translation>
    </message>
    <message>
        <source>Stress that the least steel carries</source>
        <translation>Tensão que a armadura mínima resiste</translation>
    </message>
    <message>
        <source>The code has no rule for shear in a circle. Its rule for rectangles is used, with a depth, widths and legs from the literature (Clarke and Birjandi 1993; Feltham 2004; Priestley, Seible and Calvi 1996).</source>
        <translation>A norma não tem regra para a força cortante em seção circular. Usa-se a regra das seções retangulares, com altura útil, larguras e ramos tirados da literatura (Clarke e Birjandi, 1993; Feltham, 2004; Priestley, Seible e Calvi, 1996).</translation>
    </message>
    <message>
        <source>Centroid of half the bars</source>
        <translation>Centroide de metade das barras</translation>
    </message>
    <message>
        <source>Angle whose sine is y/r, in radians</source>
        <translation>Ângulo cujo seno é y/r, em radianos</translation>
    </message>
    <message>
        <source>Mean width above that depth</source>
        <translation>Largura média ao longo dessa altura útil</translation>
    </message>
    <message>
        <source>Width of the struts</source>
        <translation>Largura das bielas</translation>
    </message>
    <message>
        <source>Legs that a curved tie is worth</source>
        <translation>Ramos equivalentes de um estribo circular</translation>
    </message>
    <message>
        <source>The storey&apos;s drift is neglected in an earthquake</source>
        <translation>No sismo, despreza-se o deslocamento do pavimento</translation>
    </message>
    <message>
        <source>The storey&apos;s drift counts in an earthquake</source>
        <translation>No sismo, considera-se o deslocamento do pavimento</translation>
    </message>
    <message>
        <source>Normalised axial force</source>
        <translation>Força normal adimensional</translation>
    </message>
    <message>
        <source>In the earthquake νd is {value}, above the {limit} of this ductility class. Enlarge the section, or use stronger concrete.</source>
        <translation>No sismo, νd é {value}, acima do limite de {limit} desta classe de ductilidade. Aumente a seção ou use um concreto mais resistente.</translation>
    </message>
    <message>
        <source>Bars on each side</source>
        <translation>Barras em cada face</translation>
    </message>
    <message>
        <source>Every side needs a bar between its corners: {limit} in all, and one side has {value}.</source>
        <translation>Cada face precisa de uma barra entre os cantos: {limit} ao todo, e uma face tem {value}.</translation>
    </message>
    <message>
        <source>Diameter of the hoops</source>
        <translation>Diâmetro dos estribos</translation>
    </message>
    <message>
        <source>Hoops of {value} are thinner than this ductility class&apos;s minimum of {limit}.</source>
        <translation>Estribos de {value} são mais finos que o mínimo de {limit} desta classe de ductilidade.</translation>
    </message>
    <message>
        <source>Least mechanical ratio of the hoops</source>
        <translation>Taxa mecânica mínima dos estribos</translation>
    </message>
    <message>
        <source>In the end zones ωwd is {value}, below the minimum of {limit}. Use closer or thicker hoops.</source>
        <translation>Nas zonas de extremidade, ωwd é {value}, abaixo do mínimo de {limit}. Use estribos mais próximos ou mais grossos.</translation>
    </message>
    <message>
        <source>Spacing of the hoops along laps</source>
        <translation>Espaçamento dos estribos nos traspasses</translation>
    </message>
    <message>
        <source>Along laps the hoops are {value} apart, more than the largest spacing of {limit}.</source>
        <translation>Nos traspasses, os estribos estão a cada {value}, mais que o espaçamento máximo de {limit}.</translation>
    </message>
    <message>
        <source>Area of one leg along laps</source>
        <translation>Área de um ramo nos traspasses</translation>
    </message>
    <message>
        <source>Along laps a hoop&apos;s leg has {value}, below the {limit} needed. Use closer or thicker hoops.</source>
        <translation>Nos traspasses, um ramo de estribo tem {value}, abaixo dos {limit} necessários. Use estribos mais próximos ou mais grossos.</translation>
    </message>
    <message>
        <source>DCH needs bars of class C, and these are of class B.</source>
        <translation>A classe DCH exige barras da classe C, e estas são da classe B.</translation>
    </message>
    <message>
        <source>A side is less than a tenth of the clear height. Unless θ is at most 0.1, it must be a tenth of the longest distance from the point of contraflexure to an end.</source>
        <translation>Um lado é menor que um décimo da altura livre. Salvo se θ for no máximo 0,1, ele deve ter um décimo da maior distância entre o ponto de inflexão e uma extremidade.</translation>
    </message>
    <message>
        <source>So short a column is critical over its whole height</source>
        <translation>Um pilar tão curto é zona crítica em toda a altura</translation>
    </message>
    <message>
        <source>Only the column&apos;s ends are critical</source>
        <translation>Só as extremidades do pilar são zonas críticas</translation>
    </message>
    <message>
        <source>Effectiveness of the confinement</source>
        <translation>Eficiência do confinamento</translation>
    </message>
    <message>
        <source>The core is D_0 across, to the centreline of the hoops, whose bar has the area A_t</source>
        <translation>O núcleo tem diâmetro D_0, até o eixo dos estribos, cuja barra tem área A_t</translation>
    </message>
    <message>
        <source>The core is b_0 × h_0, to the centreline of the hoops. It has n_x legs along x and n_y along y, each of area A_t; b_i is the distance between neighbouring held bars</source>
        <translation>O núcleo mede b_0 × h_0, até o eixo dos estribos. Tem n_x ramos na direção x e n_y na direção y, cada um de área A_t; b_i é a distância entre barras travadas vizinhas</translation>
    </message>
    <message>
        <source>Mechanical ratio of the hoops</source>
        <translation>Taxa mecânica dos estribos</translation>
    </message>
    <message>
        <source>Curvature ductility that the frame asks for</source>
        <translation>Ductilidade em curvatura exigida pelo pórtico</translation>
    </message>
    <message>
        <source>Curvature ductility that the frame asks for, with steel of class B</source>
        <translation>Ductilidade em curvatura exigida pelo pórtico, com aço da classe B</translation>
    </message>
    <message>
        <source>Above the base, DCM asks for no amount of confinement</source>
        <translation>Acima da base, a classe DCM não exige taxa de confinamento</translation>
    </message>
    <message>
        <source>confinement</source>
        <translation>confinamento</translation>
    </message>
    <message>
        <source>The confinement of the end zones needs q0, T1 and TC, and is not checked without them.</source>
        <translation>O confinamento das zonas de extremidade depende de q0, T1 e TC, e não é verificado sem eles.</translation>
    </message>
    <message>
        <source>Confinement that the ductility asks for, in the worse direction and at least that of the least ω_{wd}</source>
        <translation>Confinamento exigido pela ductilidade, na pior direção e não menor que o do ω_{wd} mínimo</translation>
    </message>
    <message>
        <source>The truss alone resists the capacity shear. An end with no joint given, or with no beams, takes the column&apos;s whole strength.</source>
        <translation>Só a treliça resiste ao cortante de capacidade. Uma extremidade sem nó informado, ou sem vigas, recebe todo o momento resistente do pilar.</translation>
    </message>
    <message>
        <source>Largest design strength over that range of the force</source>
        <translation>Maior momento resistente de cálculo nessa faixa de força normal</translation>
    </message>
    <message>
        <source>θ about {axis} is {value}. In an earthquake it may never exceed 0.3: stiffen the storey.</source>
        <translation>θ em torno de {axis} é {value}. No sismo, nunca pode passar de 0,3: enrijeça o pavimento.</translation>
    </message>
    <message>
        <source>θ about {axis} is {value}, above 0.2. Take the moments from a second-order analysis of the frame, and mark them so.</source>
        <translation>θ em torno de {axis} é {value}, acima de 0,2. Tome os momentos de uma análise de 2ª ordem do pórtico e marque-os como tais.</translation>
    </message>
    <message>
        <source>The rules of EN 1998-1 5.7 for secondary columns are not checked.</source>
        <translation>As regras da EN 1998-1 5.7 para pilares secundários não são verificadas.</translation>
    </message>
    <message>
        <source>The seismic rules are those of EN 1998-1:2004, with this edition&apos;s strengths. Those of the second generation are not applied.</source>
        <translation>As regras sísmicas são as da EN 1998-1:2004, com as resistências desta edição. As da segunda geração não são aplicadas.</translation>
    </message>
    <message>
        <source>Ductility class</source>
        <translation>Classe de ductilidade</translation>
    </message>
    <message>
        <source>Secondary column</source>
        <translation>Pilar secundário</translation>
    </message>
    <message>
        <source>no ductility class is chosen</source>
        <translation>sem classe de ductilidade</translation>
    </message>
    <message>
        <source>No ductility class is chosen, so ductile detailing is not checked.</source>
        <translation>Nenhuma classe de ductilidade foi escolhida, e o detalhamento dúctil não é verificado.</translation>
    </message>
    <message>
        <source>Length of each end zone, or critical region</source>
        <translation>Comprimento de cada zona de extremidade, ou zona crítica</translation>
    </message>
    <message>
        <source>{standard}, Eurocode 8: design of structures for earthquake resistance</source>
        <translation>{standard}, Eurocódigo 8: projeto de estruturas para resistência aos sismos</translation>
    </message>
    <message>
        <source>By EN 1990 6.12b, the seismic combination is G + Σψ_2·Q + A_{Ed}, with the ordinary factors on the materials (EN 1998-1 5.2.4). Each load takes these factors.</source>
        <translation>Pela EN 1990 6.12b, a combinação sísmica é G + Σψ_2·Q + A_{Ed}, com os coeficientes usuais dos materiais (EN 1998-1 5.2.4). Cada carga recebe estes coeficientes.</translation>
    </message>
    <message>
        <source>Wall of the equivalent tube</source>
        <translation>Parede da seção vazada equivalente</translation>
    </message>
    <message>
        <source>Cracking torque</source>
        <translation>Momento de torção de fissuração</translation>
    </message>
    <message>
        <source>Torque that crushes struts at 45°</source>
        <translation>Momento de torção que esmaga bielas a 45°</translation>
    </message>
    <message>
        <source>Torsion follows EN 1992-1-1:2004, with this edition&apos;s materials and resistance to shear: Prumo has no sound source for its rules on torsion.</source>
        <translation>A torção segue a EN 1992-1-1:2004, com os materiais e a resistência ao cortante desta edição: o Prumo não tem fonte segura para suas regras de torção.</translation>
    </message>
    <message>
        <source>The frame sways about {axis}, and γz does not serve for earthquakes. Take the moments from a second-order analysis of the frame, and mark them so.</source>
        <translation>O pórtico é de nós móveis em torno de {axis}, e γz não vale para sismos. Tome os momentos de uma análise de 2ª ordem do pórtico e marque-os como tais.</translation>
    </message>
    <message>
        <source>NBR 6118 has no rules for ductile detailing. Check this frame&apos;s column under ACI 318 too.</source>
        <translation>A NBR 6118 não tem regras de detalhamento dúctil. Verifique o pilar deste pórtico também pelo ACI 318.</translation>
    </message>
    <message>
        <source>ABNT {standard}, design of earthquake-resistant structures, for its combinations alone</source>
        <translation>ABNT {standard}, projeto de estruturas resistentes a sismos, apenas quanto às combinações</translation>
    </message>
    <message>
        <source>By NBR 15421 5.4 the earthquake is an exceptional action: expression 1 is 1.2·G + Q + E, and expression 2 is G + Q + E. The variable loads enter whole, with no ψ, which is on the safe side.</source>
        <translation>Pela NBR 15421 5.4, o sismo é uma ação excepcional: a expressão 1 é 1,2·G + Q + E, e a expressão 2 é G + Q + E. As cargas variáveis entram integralmente, sem ψ, a favor da segurança.</translation>
    </message>
    <message>
        <source>The member is too short to twist freely</source>
        <translation>O elemento é curto demais para a adaptação plástica à torção</translation>
    </message>
    <message>
        <source>The member is long enough to twist freely</source>
        <translation>O elemento é longo o bastante para a adaptação plástica à torção</translation>
    </message>
    <message>
        <source>Share of the struts&apos; strength that the shear takes</source>
        <translation>Parcela da resistência das bielas tomada pelo cortante</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>Torção</translation>
    </message>
    <message>
        <source>Whether the structure needs the torque to stand, or would shed it as the column cracks</source>
        <translation>Se a estrutura precisa do momento de torção para o equilíbrio, ou se o redistribui quando o pilar fissura</translation>
    </message>
    <message>
        <source>Needed for equilibrium</source>
        <translation>De equilíbrio</translation>
    </message>
    <message>
        <source>Compatibility only</source>
        <translation>De compatibilidade</translation>
    </message>
    <message>
        <source>Least strength of the concrete</source>
        <translation>Resistência mínima do concreto</translation>
    </message>
    <message>
        <source>This frame needs concrete of at least {limit}, and has {value}.</source>
        <translation>Este pórtico pede concreto de pelo menos {limit}, e tem {value}.</translation>
    </message>
    <message>
        <source>This frame needs a least side of {limit}, and has {value}.</source>
        <translation>Este pórtico pede um lado mínimo de {limit}, e tem {value}.</translation>
    </message>
    <message>
        <source>The bars have {value} of steel, below this frame&apos;s minimum of {limit}.</source>
        <translation>As barras somam {value} de aço, abaixo do mínimo de {limit} deste pórtico.</translation>
    </message>
    <message>
        <source>The bars have {value} of steel, above this frame&apos;s maximum of {limit}.</source>
        <translation>As barras somam {value} de aço, acima do máximo de {limit} deste pórtico.</translation>
    </message>
    <message>
        <source>Length of the end zones as built</source>
        <translation>Comprimento adotado das zonas de extremidade</translation>
    </message>
    <message>
        <source>The end zones are {value} long, shorter than the {limit} needed.</source>
        <translation>As zonas de extremidade têm {value}, menos que os {limit} necessários.</translation>
    </message>
    <message>
        <source>Spacing of the hoops in the end zones</source>
        <translation>Espaçamento dos estribos nas zonas de extremidade</translation>
    </message>
    <message>
        <source>In the end zones the hoops are {value} apart, more than the largest spacing of {limit}.</source>
        <translation>Nas zonas de extremidade, os estribos estão a cada {value}, mais que o espaçamento máximo de {limit}.</translation>
    </message>
    <message>
        <source>Spacing of the hoops between the end zones</source>
        <translation>Espaçamento dos estribos entre as zonas de extremidade</translation>
    </message>
    <message>
        <source>Between the end zones the hoops are {value} apart, more than the largest spacing of {limit}.</source>
        <translation>Entre as zonas de extremidade, os estribos estão a cada {value}, mais que o espaçamento máximo de {limit}.</translation>
    </message>
    <message>
        <source>Spacing of the held bars</source>
        <translation>Espaçamento das barras travadas</translation>
    </message>
    <message>
        <source>Two neighbouring held bars are {value} apart, more than {limit}. Add bars, with cross-ties to hold them.</source>
        <translation>Duas barras travadas vizinhas distam {value}, mais que {limit}. Acrescente barras, com grampos que as travem.</translation>
    </message>
    <message>
        <source>Confinement of the end zones</source>
        <translation>Confinamento das zonas de extremidade</translation>
    </message>
    <message>
        <source>The hoops of the end zones give a confinement of {value}, below the {limit} needed. Use closer or thicker hoops, or hold more bars.</source>
        <translation>Os estribos das zonas de extremidade dão um confinamento de {value}, abaixo dos {limit} necessários. Use estribos mais próximos ou mais grossos, ou trave mais barras.</translation>
    </message>
    <message>
        <source>Strong column, at the top</source>
        <translation>Pilar forte, no topo</translation>
    </message>
    <message>
        <source>At the top, about {axis}, the columns&apos; strength of {value} is below the {limit} that the beams ask for. Strengthen the column; or, for an exempt joint such as a roof&apos;s, give the beams as 0.</source>
        <translation>No topo, em torno de {axis}, a resistência dos pilares, {value}, fica abaixo dos {limit} que as vigas exigem. Reforce o pilar; ou, em um nó dispensado como o da cobertura, informe 0 para as vigas.</translation>
    </message>
    <message>
        <source>Strong column, at the bottom</source>
        <translation>Pilar forte, na base</translation>
    </message>
    <message>
        <source>At the bottom, about {axis}, the columns&apos; strength of {value} is below the {limit} that the beams ask for.</source>
        <translation>Na base, em torno de {axis}, a resistência dos pilares, {value}, fica abaixo dos {limit} que as vigas exigem.</translation>
    </message>
    <message>
        <source>The capacity shear {direction}, {value}, crushes the concrete, which takes {limit} whatever the hoops. Enlarge the section, or use less steel.</source>
        <translation>O cortante de capacidade {direction}, {value}, esmaga o concreto, que resiste a {limit} com quaisquer estribos. Aumente a seção ou use menos aço.</translation>
    </message>
    <message>
        <source>The capacity shear {direction}, {value}, exceeds the resistance of {limit} {zone}. Use closer or thicker hoops.</source>
        <translation>O cortante de capacidade {direction}, {value}, supera a resistência de {limit} {zone}. Use estribos mais próximos ou mais grossos.</translation>
    </message>
    <message>
        <source>For the capacity shear {direction}, the hoops give {value} {zone}, below the minimum of {limit}.</source>
        <translation>Para o cortante de capacidade {direction}, os estribos dão {value} {zone}, abaixo do mínimo de {limit}.</translation>
    </message>
    <message>
        <source>The hoops are {value} apart {zone}, more than the {limit} that the capacity shear {direction} allows.</source>
        <translation>Os estribos estão a cada {value} {zone}, mais que os {limit} que o cortante de capacidade {direction} permite.</translation>
    </message>
    <message>
        <source>Clear height</source>
        <translation>Altura livre</translation>
    </message>
    <message>
        <source>Least axial force in the earthquake</source>
        <translation>Menor força normal no sismo</translation>
    </message>
    <message>
        <source>Largest axial force in the earthquake</source>
        <translation>Maior força normal no sismo</translation>
    </message>
    <message>
        <source>Strengths in bending are sought over this whole range of the force, about one axis at a time and in the worse sense. Each direction&apos;s shear is checked alone.</source>
        <translation>Os momentos resistentes são procurados em toda essa faixa de força normal, em torno de um eixo de cada vez e no pior sentido. A força cortante de cada direção é verificada isoladamente.</translation>
    </message>
    <message>
        <source>Length of each end zone</source>
        <translation>Comprimento de cada zona de extremidade</translation>
    </message>
    <message>
        <source>Keep the hoops at {spacing} over {length} from each joint&apos;s face, and along laps.</source>
        <translation>Mantenha os estribos a cada {spacing} em {length} a partir da face de cada nó, e ao longo dos traspasses.</translation>
    </message>
    <message>
        <source>The hoops of the end zones leave {value} clear, less than the aggregate needs to pass.</source>
        <translation>Os estribos das zonas de extremidade deixam {value} livres, menos do que o agregado precisa para passar.</translation>
    </message>
    <message>
        <source>strong column</source>
        <translation>pilar forte</translation>
    </message>
    <message>
        <source>The columns are held against the beams only at the joints that are given, and some end or axis has none.</source>
        <translation>Os pilares só são comparados com as vigas nos nós informados, e falta o nó de alguma extremidade ou eixo.</translation>
    </message>
    <message>
        <source>Least strength in bending over that range of the force</source>
        <translation>Menor momento resistente nessa faixa de força normal</translation>
    </message>
    <message>
        <source>Resistance to that shear in the end zones</source>
        <translation>Resistência a essa força cortante nas zonas de extremidade</translation>
    </message>
    <message>
        <source>Resistance to that shear between the end zones</source>
        <translation>Resistência a essa força cortante entre as zonas de extremidade</translation>
    </message>
    <message>
        <source>in the end zones</source>
        <translation>nas zonas de extremidade</translation>
    </message>
    <message>
        <source>between the end zones</source>
        <translation>entre as zonas de extremidade</translation>
    </message>
    <message>
        <source>Design shear, at least that of the combinations</source>
        <translation>Força cortante de cálculo, não menor que a das combinações</translation>
    </message>
    <message>
        <source>capacity shear</source>
        <translation>cortante de capacidade</translation>
    </message>
    <message>
        <source>These bars make no web for shear, so the capacity shear is not checked.</source>
        <translation>Estas barras não formam alma para a força cortante, e o cortante de capacidade não é verificado.</translation>
    </message>
    <message>
        <source>joints</source>
        <translation>nós</translation>
    </message>
    <message>
        <source>The shear and the confinement of the beam-column joints are not checked.</source>
        <translation>O cisalhamento e o confinamento dos nós viga-pilar não são verificados.</translation>
    </message>
    <message>
        <source>seismic drift</source>
        <translation>deslocamento sísmico</translation>
    </message>
    <message>
        <source>The storey&apos;s drift in the earthquake is not checked.</source>
        <translation>O deslocamento relativo do pavimento no sismo não é verificado.</translation>
    </message>
    <message>
        <source>hoops&apos; hooks</source>
        <translation>ganchos dos estribos</translation>
    </message>
    <message>
        <source>The hooks of hoops and cross-ties, and the place of the first hoop, are not checked.</source>
        <translation>Os ganchos de estribos e grampos e a posição do primeiro estribo não são verificados.</translation>
    </message>
    <message>
        <source>steel&apos;s specification</source>
        <translation>especificação do aço</translation>
    </message>
    <message>
        <source>Whether the bars meet the specification for seismic use is not checked.</source>
        <translation>Não se verifica se as barras atendem à especificação para uso sísmico.</translation>
    </message>
    <message>
        <source>walls and infills</source>
        <translation>paredes e alvenarias</translation>
    </message>
    <message>
        <source>The further rules for a column under a discontinued wall, or beside an infill, are not checked.</source>
        <translation>As regras adicionais para pilar sob parede estrutural interrompida, ou junto a alvenaria de vedação, não são verificadas.</translation>
    </message>
    <message>
        <source>{load} is named like an earthquake, but is not marked as one, so it is taken as an ordinary load.</source>
        <translation>{load} tem nome de sismo, mas não está marcada como sísmica, e é tomada como carga comum.</translation>
    </message>
    <message>
        <source>{load} is a seismic load, which always acts in both senses and takes no group, γ or ψ of its own.</source>
        <translation>{load} é uma carga sísmica, que sempre atua nos dois sentidos e não tem grupo, γ ou ψ próprios.</translation>
    </message>
    <message>
        <source>The earthquake is combined with no permanent load, since none is given. Design loads are never added to it.</source>
        <translation>O sismo é combinado sem carga permanente, pois nenhuma foi informada. Cargas de cálculo nunca se somam a ele.</translation>
    </message>
    <message>
        <source>The clear height is more than the column&apos;s length, so the length, {length}, is taken in its place.</source>
        <translation>A altura livre é maior que o comprimento do pilar; em seu lugar, adota-se o comprimento, {length}.</translation>
    </message>
    <message>
        <source>The clear height is not given, so it is taken as the length, {length}. A shorter one brings more shear.</source>
        <translation>A altura livre não foi informada, e adota-se o comprimento, {length}. Uma altura menor dá maior força cortante.</translation>
    </message>
    <message>
        <source>A seismic frame&apos;s rules need the ties. Give them.</source>
        <translation>As regras de um pórtico sísmico precisam dos estribos. Informe-os.</translation>
    </message>
    <message>
        <source>A seismic frame&apos;s rules need the column&apos;s length or its clear height.</source>
        <translation>As regras de um pórtico sísmico precisam do comprimento do pilar ou de sua altura livre.</translation>
    </message>
    <message>
        <source>No seismic frame is chosen, so ductile detailing is not checked.</source>
        <translation>Nenhum pórtico sísmico foi escolhido, e o detalhamento dúctil não é verificado.</translation>
    </message>
    <message>
        <source>The rules for ductile columns are checked only in solid rectangles and circles.</source>
        <translation>As regras de pilares dúcteis só são verificadas em retângulos e círculos maciços.</translation>
    </message>
    <message>
        <source>Seismic</source>
        <translation>Sismo</translation>
    </message>
    <message>
        <source>No torque is given.</source>
        <translation>Nenhum momento de torção foi informado.</translation>
    </message>
    <message>
        <source>The column is in a seismic frame, but no load is an earthquake. The range of its axial force is that of all its combinations.</source>
        <translation>O pilar está em um pórtico sísmico, mas nenhuma carga é sísmica. A faixa de força normal é a de todas as suas combinações.</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>materiais</translation>
    </message>
    <message>
        <source>size</source>
        <translation>dimensões</translation>
    </message>
    <message>
        <source>axial force</source>
        <translation>força normal</translation>
    </message>
    <message>
        <source>longitudinal steel</source>
        <translation>armadura longitudinal</translation>
    </message>
    <message>
        <source>end zones</source>
        <translation>zonas de extremidade</translation>
    </message>
    <message>
        <source>hoops&apos; spacing</source>
        <translation>espaçamento dos estribos</translation>
    </message>
    <message>
        <source>held bars</source>
        <translation>barras travadas</translation>
    </message>
    <message>
        <source>hoops&apos; diameter</source>
        <translation>diâmetro dos estribos</translation>
    </message>
    <message>
        <source>bond</source>
        <translation>aderência</translation>
    </message>
    <message>
        <source>Shear of a short member that sheds its torque</source>
        <translation>Cortante de um elemento curto cuja torção é desprezada</translation>
    </message>
    <message>
        <source>{load}: the column is short, so its torque may be neglected only under less shear. The shear is {value} times what that allows.</source>
        <translation>{load}: o pilar é curto, e sua torção só pode ser desprezada sob cortante menor. O cortante é {value} vezes o permitido.</translation>
    </message>
    <message>
        <source>Torque and shear against crushing of the struts</source>
        <translation>Torção e cortante contra o esmagamento das bielas</translation>
    </message>
    <message>
        <source>{load}: the torque and the shear crush the concrete, with {value} times what it takes whatever the ties. Enlarge the section.</source>
        <translation>{load}: a torção e o cortante esmagam o concreto, com {value} vezes o que ele resiste com quaisquer estribos. Aumente a seção.</translation>
    </message>
    <message>
        <source>Torque and shear against the ties</source>
        <translation>Torção e cortante contra os estribos</translation>
    </message>
    <message>
        <source>{load}: the torque and the shear need {value} times these ties. Use closer or thicker ties.</source>
        <translation>{load}: a torção e o cortante exigem {value} vezes estes estribos. Use estribos mais próximos ou mais grossos.</translation>
    </message>
    <message>
        <source>{load}: the ties give {value}, below the minimum of {limit} for torsion.</source>
        <translation>{load}: os estribos dão {value}, abaixo do mínimo de {limit} para a torção.</translation>
    </message>
    <message>
        <source>Spacing of the ties for torsion</source>
        <translation>Espaçamento dos estribos para a torção</translation>
    </message>
    <message>
        <source>{load}: the ties are {value} apart, more than the {limit} that torsion allows.</source>
        <translation>{load}: os estribos estão a cada {value}, mais que os {limit} que a torção permite.</translation>
    </message>
    <message>
        <source>Spacing of the bars for torsion</source>
        <translation>Espaçamento das barras para a torção</translation>
    </message>
    <message>
        <source>{load}: two neighbouring bars are {value} apart, more than the {limit} that torsion allows.</source>
        <translation>{load}: duas barras vizinhas distam {value}, mais que os {limit} que a torção permite.</translation>
    </message>
    <message>
        <source>Thinnest bar for torsion</source>
        <translation>Barra mais fina para a torção</translation>
    </message>
    <message>
        <source>{load}: a bar of {value} is thinner than the {limit} that torsion needs between ties this far apart. Use closer ties or thicker bars.</source>
        <translation>{load}: uma barra de {value} é mais fina que os {limit} que a torção exige entre estribos tão espaçados. Use estribos mais próximos ou barras mais grossas.</translation>
    </message>
    <message>
        <source>Longitudinal steel for the torque, against that of the bars</source>
        <translation>Armadura longitudinal de torção, contra a das barras</translation>
    </message>
    <message>
        <source>{load}: the torque needs {value} of longitudinal steel, and the bars have only {limit}.</source>
        <translation>{load}: a torção exige {value} de armadura longitudinal, e as barras têm só {limit}.</translation>
    </message>
    <message>
        <source>The section carries its forces with the steel that is left</source>
        <translation>A seção resiste a seus esforços com a armadura que resta</translation>
    </message>
    <message>
        <source>{load}: with the steel that the torque leaves for bending, the section&apos;s ratio is {value}. Add longitudinal steel.</source>
        <translation>{load}: com a armadura que a torção deixa para a flexão, a razão da seção é {value}. Aumente a armadura longitudinal.</translation>
    </message>
    <message>
        <source>No combination has a torque</source>
        <translation>Nenhuma combinação tem torção</translation>
    </message>
    <message>
        <source>Torsion: number of the combination</source>
        <translation>Torção: número da combinação</translation>
    </message>
    <message>
        <source>Area of one leg of the outer tie per unit length</source>
        <translation>Área de um ramo do estribo externo por unidade de comprimento</translation>
    </message>
    <message>
        <source>Share of the outer tie that torque and shear take</source>
        <translation>Parcela do estribo externo tomada pela torção e pelo cortante</translation>
    </message>
    <message>
        <source>Share of each bar that is left for bending</source>
        <translation>Parcela de cada barra que resta para a flexão</translation>
    </message>
    <message>
        <source>{load}: no equilibrium was found with the steel that the torque leaves for bending, so the column cannot pass.</source>
        <translation>{load}: não se encontrou equilíbrio com a armadura que a torção deixa para a flexão, e o pilar não pode passar.</translation>
    </message>
    <message>
        <source>{load}: a torque of {value} needs reinforcement. Give the ties, so that it can be checked.</source>
        <translation>{load}: um momento de torção de {value} exige armadura. Informe os estribos, para que seja verificado.</translation>
    </message>
    <message>
        <source>The column has no stable equilibrium, so the steel that bending needs beside the torque is not known.</source>
        <translation>O pilar não tem equilíbrio estável, e não se conhece a armadura que a flexão exige junto com a torção.</translation>
    </message>
    <message>
        <source>negligible</source>
        <translation>desprezível</translation>
    </message>
    <message>
        <source>negligible: {torque}, of {threshold}</source>
        <translation>desprezível: {torque}, de {threshold}</translation>
    </message>
    <message>
        <source>Torsion is checked only in solid rectangles and circles.</source>
        <translation>A torção só é verificada em retângulos e círculos maciços.</translation>
    </message>
    <message>
        <source>The bars do not stand all round the section, so they make no cage for the torque.</source>
        <translation>As barras não contornam toda a seção, e não formam armadura para a torção.</translation>
    </message>
    <message>
        <source>Negligible</source>
        <translation>Desprezível</translation>
    </message>
    <message>
        <source>Design torque</source>
        <translation>Momento de torção de cálculo</translation>
    </message>
    <message>
        <source>Perimeter of the section</source>
        <translation>Perímetro da seção</translation>
    </message>
    <message>
        <source>Area within the middle line of the wall</source>
        <translation>Área limitada pela linha média da parede</translation>
    </message>
    <message>
        <source>Shear that acts with it</source>
        <translation>Cortante concomitante</translation>
    </message>
    <message>
        <source>Shear that the concrete carries, by the rule for shear</source>
        <translation>Cortante resistido pelo concreto, pela regra do cortante</translation>
    </message>
    <message>
        <source>Shear that crushes struts at 45°, by the rule for shear</source>
        <translation>Cortante que esmaga bielas a 45°, pela regra do cortante</translation>
    </message>
    <message>
        <source>Ties for the shear, all legs together</source>
        <translation>Estribos para o cortante, somados todos os ramos</translation>
    </message>
    <message>
        <source>Share of the struts&apos; strength that torque and shear take</source>
        <translation>Parcela da resistência das bielas tomada pela torção e pelo cortante</translation>
    </message>
    <message>
        <source>Ties for the torque, in one leg</source>
        <translation>Estribos de torção, em um ramo</translation>
    </message>
    <message>
        <source>Longitudinal steel for the torque</source>
        <translation>Armadura longitudinal de torção</translation>
    </message>
    <message>
        <source>Least longitudinal steel for torsion</source>
        <translation>Armadura longitudinal mínima de torção</translation>
    </message>
    <message>
        <source>Largest torque that may be neglected</source>
        <translation>Maior momento de torção que pode ser desprezado</translation>
    </message>
    <message>
        <source>The torque may be neglected</source>
        <translation>A torção pode ser desprezada</translation>
    </message>
    <message>
        <source>The torque needs reinforcement</source>
        <translation>A torção exige armadura</translation>
    </message>
    <message>
        <source>The axial tension cracks the section, so no torque may be neglected</source>
        <translation>A tração axial fissura a seção, e nenhuma torção pode ser desprezada</translation>
    </message>
    <message>
        <source>The torque is not needed for equilibrium, and is neglected</source>
        <translation>A torção não é necessária ao equilíbrio, e é desprezada</translation>
    </message>
    <message>
        <source>Up to mid-height its bars are those from below, which are of another size. It is checked with those too.</source>
        <translation>Até meia altura, as barras são as do lance inferior, de outra bitola. O lance é verificado também com elas.</translation>
    </message>
    <message>
        <source>{size} @ {spacing} (ends {end})</source>
        <translation>{size} c/ {spacing} (extr. {end})</translation>
    </message>
    <message>
        <source>Every code takes the seismic loads as they stand, though its own spectrum and its own R or q would give others.</source>
        <translation>Todas as normas tomam as cargas sísmicas como estão, embora o espectro e o R ou q de cada uma dessem outras.</translation>
    </message>
    <message>
        <source>β leaves the earthquake out.</source>
        <translation>β não considera o sismo.</translation>
    </message>
    <message>
        <source>{code} lacks SDS, so its forces and its steel may be too low. Give it with the column set to that code.</source>
        <translation>Falta SDS para {code}, e seus esforços e sua armadura podem estar subestimados. Informe-o com o pilar nessa norma.</translation>
    </message>
    <message>
        <source>The utilisations and the required steel are for strength alone. The minimum steel is the ductile frame&apos;s, whose strong column and hoops may ask for more.</source>
        <translation>As utilizações e a armadura necessária referem-se apenas à resistência. A armadura mínima é a do pórtico dúctil, cujas regras de pilar forte e de estribos podem exigir mais.</translation>
    </message>
    <message>
        <source>The longitudinal steel for the torque adds to the required steel.</source>
        <translation>A armadura longitudinal de torção soma-se à armadura necessária.</translation>
    </message>
    <message>
        <source>That leaves out the frame&apos;s hoops and strong column.</source>
        <translation>Isso não inclui os estribos nem a regra de pilar forte do pórtico.</translation>
    </message>
    <message>
        <source>Only the newer edition fails it on the seismic rule for {rule}.</source>
        <translation>Só a edição mais nova o reprova na regra sísmica de {rule}.</translation>
    </message>
    <message>
        <source>Only the older edition fails it on the seismic rule for {rule}.</source>
        <translation>Só a edição mais antiga o reprova na regra sísmica de {rule}.</translation>
    </message>
    <message>
        <source>Its couplers must be of a type that is approved for a seismic frame, at the level where they are drawn.</source>
        <translation>As luvas devem ser de tipo aprovado para pórtico sísmico, no nível em que estão desenhadas.</translation>
    </message>
    <message>
        <source>{ties}, and at {end} in the end zones</source>
        <translation>{ties}, e a cada {end} nas zonas de extremidade</translation>
    </message>
    <message>
        <source>Hold every bar with a cross-tie</source>
        <translation>Travar todas as barras com grampos</translation>
    </message>
    <message>
        <source>Make each end zone {value} long</source>
        <translation>Adotar {value} em cada zona de extremidade</translation>
    </message>
    <message>
        <source>Lap the bars at mid-height</source>
        <translation>Emendar as barras a meia altura</translation>
    </message>
    <message>
        <source>The end zones run {length} from each joint&apos;s face.</source>
        <translation>As zonas de extremidade têm {length} a partir da face de cada nó.</translation>
    </message>
    <message>
        <source>The end zones take the whole height.</source>
        <translation>As zonas de extremidade ocupam toda a altura.</translation>
    </message>
    <message>
        <source>The hoops of the end zones go on through the joint. The joint&apos;s shear and confinement are not checked.</source>
        <translation>Os estribos das zonas de extremidade continuam dentro do nó. O cisalhamento e o confinamento do nó não são verificados.</translation>
    </message>
    <message>
        <source>Clear spacing of the ties at the column&apos;s ends</source>
        <translation>Espaçamento livre dos estribos nas extremidades do pilar</translation>
    </message>
    <message>
        <source>Strength of the confined core</source>
        <translation>Resistência do núcleo confinado</translation>
    </message>
    <message>
        <source>Ultimate strain of the core, at which a tie breaks</source>
        <translation>Deformação última do núcleo, na ruptura de um estribo</translation>
    </message>
    <message>
        <source>Exponent of the core&apos;s curve</source>
        <translation>Expoente da curva do núcleo</translation>
    </message>
    <message>
        <source>Steel ratio of the core</source>
        <translation>Taxa de armadura do núcleo</translation>
    </message>
    <message>
        <source>Volumetric ratio of the ties</source>
        <translation>Taxa volumétrica dos estribos</translation>
    </message>
    <message>
        <source>Effective confining pressure</source>
        <translation>Pressão efetiva de confinamento</translation>
    </message>
    <message>
        <source>Core along x, to the ties&apos; centreline</source>
        <translation>Núcleo na direção x, até o eixo dos estribos</translation>
    </message>
    <message>
        <source>Core along y, to the ties&apos; centreline</source>
        <translation>Núcleo na direção y, até o eixo dos estribos</translation>
    </message>
    <message>
        <source>Sum of the squares of the clear gaps between held bars</source>
        <translation>Soma dos quadrados das distâncias livres entre barras travadas</translation>
    </message>
    <message>
        <source>Ratio of the legs along x</source>
        <translation>Taxa dos ramos na direção x</translation>
    </message>
    <message>
        <source>Ratio of the legs along y</source>
        <translation>Taxa dos ramos na direção y</translation>
    </message>
    <message>
        <source>Diameter of the core, to the ties&apos; centreline</source>
        <translation>Diâmetro do núcleo, até o eixo dos estribos</translation>
    </message>
    <message>
        <source>Steel, εsu</source>
        <translation>Aço, εsu</translation>
    </message>
    <message>
        <source>Ultimate strain of the steel, εsu</source>
        <translation>Deformação última do aço, εsu</translation>
    </message>
    <message>
        <source>The strain of bars and ties at their greatest stress. Only the confined curve reads it</source>
        <translation>A deformação de barras e estribos sob a tensão máxima. Só a curva confinada a usa</translation>
    </message>
    <message>
        <source>Spacing at the ends</source>
        <translation>Espaç. nas extremidades</translation>
    </message>
    <message>
        <source>Spacing of the ties in the end zones</source>
        <translation>Espaçamento dos estribos nas zonas de extremidade</translation>
    </message>
    <message>
        <source>The ties&apos; spacing in both end zones and along laps</source>
        <translation>O espaçamento dos estribos nas duas zonas de extremidade e nos traspasses</translation>
    </message>
    <message>
        <source>as between</source>
        <translation>o mesmo</translation>
    </message>
    <message>
        <source>End zone</source>
        <translation>Zona de extremidade</translation>
    </message>
    <message>
        <source>The length of each end zone as built, from the joint&apos;s face. Left empty, it is the one that the code asks for</source>
        <translation>O comprimento adotado de cada zona de extremidade, a partir da face do nó. Se vazio, é o que a norma exige</translation>
    </message>
    <message>
        <source>Hold every bar</source>
        <translation>Travar todas as barras</translation>
    </message>
    <message>
        <source>A cross-tie holds every bar along the faces</source>
        <translation>Um grampo trava cada barra ao longo das faces</translation>
    </message>
    <message>
        <source>At mid-height</source>
        <translation>A meia altura</translation>
    </message>
    <message>
        <source>Laps at mid-height</source>
        <translation>Traspasses a meia altura</translation>
    </message>
    <message>
        <source>The lap is centred in the clear height, and does not start at the floor</source>
        <translation>O traspasse fica centrado na altura livre, e não começa no piso</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Pórtico</translation>
    </message>
    <message>
        <source>Seismic frame</source>
        <translation>Pórtico sísmico</translation>
    </message>
    <message>
        <source>The column&apos;s part in resisting earthquakes, which sets its ductile detailing. Left empty, that is not checked</source>
        <translation>O papel do pilar na resistência a sismos, que define seu detalhamento dúctil. Se vazio, este não é verificado</translation>
    </message>
    <message>
        <source>100 % + 30 %</source>
        <translation>100 % + 30 %</translation>
    </message>
    <message>
        <source>With 30 % of the other direction</source>
        <translation>Com 30 % da outra direção</translation>
    </message>
    <message>
        <source>Add 30 % of the earthquake along the other direction</source>
        <translation>Soma 30 % do sismo na outra direção</translation>
    </message>
    <message>
        <source>Spectral acceleration, SDS</source>
        <translation>Aceleração espectral, SDS</translation>
    </message>
    <message>
        <source>The design spectral acceleration at short periods, in g. It gives the vertical earthquake, 0.2·SDS·D</source>
        <translation>A aceleração espectral de projeto para períodos curtos, em g. Dá o sismo vertical, 0,2·SDS·D</translation>
    </message>
    <message>
        <source>Redundancy, ρ</source>
        <translation>Redundância, ρ</translation>
    </message>
    <message>
        <source>The factor on the seismic loads: 1.0 or 1.3, by ASCE 7 12.3.4</source>
        <translation>O fator sobre as cargas sísmicas: 1,0 ou 1,3, pela ASCE 7 12.3.4</translation>
    </message>
    <message>
        <source>Overstrength, Ω0</source>
        <translation>Sobrerresistência, Ω0</translation>
    </message>
    <message>
        <source>With it, the design shear need not exceed that of the combinations with Ω0·E</source>
        <translation>Com ele, a força cortante de cálculo não precisa superar a das combinações com Ω0·E</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>não usado</translation>
    </message>
    <message>
        <source>Drift is in the loads</source>
        <translation>Deslocamento já nas cargas</translation>
    </message>
    <message>
        <source>The moments and shears at the design drift are among the loads. Otherwise the drift is taken to yield the column</source>
        <translation>Os momentos e os cortantes sob o deslocamento de cálculo estão entre as cargas. Caso contrário, admite-se que o deslocamento plastifica o pilar</translation>
    </message>
    <message>
        <source>Behaviour factor, q0</source>
        <translation>Coef. de comportamento, q0</translation>
    </message>
    <message>
        <source>The basic behaviour factor. Without it and both periods, confinement is not checked</source>
        <translation>O valor básico do coeficiente de comportamento. Sem ele e os dois períodos, o confinamento não é verificado</translation>
    </message>
    <message>
        <source>Period T1, s</source>
        <translation>Período T1, s</translation>
    </message>
    <message>
        <source>The building&apos;s fundamental period, in seconds; the shorter of its two directions</source>
        <translation>O período fundamental do edifício, em segundos; o menor das duas direções</translation>
    </message>
    <message>
        <source>Corner period TC, s</source>
        <translation>Período TC, s</translation>
    </message>
    <message>
        <source>The period at which the spectrum&apos;s plateau ends, in seconds</source>
        <translation>O período em que termina o patamar do espectro, em segundos</translation>
    </message>
    <message>
        <source>Steel class</source>
        <translation>Classe do aço</translation>
    </message>
    <message>
        <source>The bars&apos; ductility class. B needs more confinement than C</source>
        <translation>A classe de ductilidade das barras. B pede mais confinamento que C</translation>
    </message>
    <message>
        <source>Storey from the base</source>
        <translation>Nº do pavimento</translation>
    </message>
    <message>
        <source>The storey, counted from 1 at the base, where the rules are strictest</source>
        <translation>O pavimento, contado a partir de 1 na base, onde as regras são mais rigorosas</translation>
    </message>
    <message>
        <source>Report the ductility</source>
        <translation>Apresentar a ductilidade</translation>
    </message>
    <message>
        <source>Give the confined section&apos;s moment and curvature with the results and in the memorial. It never changes a verdict</source>
        <translation>Apresenta o momento e a curvatura da seção confinada nos resultados e no memorial. Nunca altera a situação do pilar</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Eixo</translation>
    </message>
    <message>
        <source>Beams</source>
        <translation>Vigas</translation>
    </message>
    <message>
        <source>Strength of the beams</source>
        <translation>Resistência das vigas</translation>
    </message>
    <message>
        <source>The sum of the beams&apos; strengths, slab bars included, in the worse sense of sway. 0 for a joint that is exempt</source>
        <translation>A soma dos momentos resistentes das vigas, com as barras da laje, no pior sentido de deslocamento. 0 para um nó dispensado</translation>
    </message>
    <message>
        <source>Other column</source>
        <translation>Outro pilar</translation>
    </message>
    <message>
        <source>Strength of the other column</source>
        <translation>Resistência do outro pilar</translation>
    </message>
    <message>
        <source>The least strength of the column across the joint</source>
        <translation>O menor momento resistente do pilar do outro lado do nó</translation>
    </message>
    <message>
        <source>Beams, probable</source>
        <translation>Vigas, provável</translation>
    </message>
    <message>
        <source>Probable strength of the beams</source>
        <translation>Resistência provável das vigas</translation>
    </message>
    <message>
        <source>The sum of the beams&apos; probable strengths, which may limit the column&apos;s shear</source>
        <translation>A soma dos momentos resistentes prováveis das vigas, que pode limitar a força cortante do pilar</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>The share of the beams&apos; probable strength that this column takes</source>
        <translation>A parcela da resistência provável das vigas que cabe a este pilar</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Torção</translation>
    </message>
    <message>
        <source>Torque about the column&apos;s axis. It is combined like a moment</source>
        <translation>Momento de torção em torno do eixo do pilar. É combinado como os demais momentos</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direção</translation>
    </message>
    <message>
        <source>along {name}</source>
        <translation>na direção {name}</translation>
    </message>
    <message>
        <source>The direction of the earthquake in the building. It acts in both senses, and loads of one direction never act together</source>
        <translation>A direção do sismo no edifício. Ele atua nos dois sentidos, e cargas de uma mesma direção nunca atuam juntas</translation>
    </message>
    <message>
        <source>From a
spectrum</source>
        <translation>De análise
espectral</translation>
    </message>
    <message>
        <source>magnitudes from a spectrum</source>
        <translation>valores absolutos de análise espectral</translation>
    </message>
    <message>
        <source>The forces are magnitudes from a response spectrum, so N, Mx and My each take either sign</source>
        <translation>Os esforços são valores absolutos de um espectro de resposta, e N, Mx e My assumem cada um os dois sinais</translation>
    </message>
    <message>
        <source>With
earthquake</source>
        <translation>Com
sismo</translation>
    </message>
    <message>
        <source>a seismic combination</source>
        <translation>uma combinação sísmica</translation>
    </message>
    <message>
        <source>This design load is a seismic combination</source>
        <translation>Esta carga de cálculo é uma combinação sísmica</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Sismo</translation>
    </message>
    <message>
        <source>Joint {number}</source>
        <translation>Nó {number}</translation>
    </message>
    <message>
        <source>Ordinary frame</source>
        <translation>Pórtico usual</translation>
    </message>
    <message>
        <source>Intermediate frame</source>
        <translation>Pórtico intermediário</translation>
    </message>
    <message>
        <source>Special frame</source>
        <translation>Pórtico especial</translation>
    </message>
    <message>
        <source>Gravity column</source>
        <translation>Pilar de gravidade</translation>
    </message>
    <message>
        <source>the ties may not be farther apart at the ends, {value}, than the {limit} between them.</source>
        <translation>o espaçamento dos estribos nas extremidades, {value}, não pode ser maior que os {limit} entre elas.</translation>
    </message>
    <message>
        <source>a storey is counted in whole numbers.</source>
        <translation>um pavimento é contado em números inteiros.</translation>
    </message>
    <message>
        <source>an earlier joint is at the same end and about the same axis.</source>
        <translation>um nó anterior está na mesma extremidade e em torno do mesmo eixo.</translation>
    </message>
    <message>
        <source>a seismic load needs the direction of its earthquake, x or y.</source>
        <translation>uma carga sísmica precisa da direção do sismo, x ou y.</translation>
    </message>
    <message>
        <source>either all of a column&apos;s seismic loads come from a spectrum, or none does.</source>
        <translation>ou todas as cargas sísmicas de um pilar vêm de análise espectral, ou nenhuma vem.</translation>
    </message>
    <message>
        <source>no frame is chosen</source>
        <translation>sem pórtico sísmico</translation>
    </message>
    <message>
        <source>{frame}; no ductile rules</source>
        <translation>{frame}; sem regras de detalhamento dúctil</translation>
    </message>
    <message>
        <source>Hoops at {spacing} over {length} from each joint&apos;s face, and along laps.</source>
        <translation>Estribos a cada {spacing} em {length} a partir da face de cada nó, e ao longo dos traspasses.</translation>
    </message>
    <message>
        <source>Every bar is held.</source>
        <translation>Todas as barras são travadas.</translation>
    </message>
    <message>
        <source>Laps are at mid-height.</source>
        <translation>Os traspasses ficam a meia altura.</translation>
    </message>
    <message>
        <source>To be stronger than its beams, it may need more.</source>
        <translation>Para ser mais resistente que as vigas, pode precisar de mais.</translation>
    </message>
    <message>
        <source>Control points about {axis}, in an earthquake</source>
        <translation>Pontos notáveis em torno de {axis}, sob sismo</translation>
    </message>
    <message>
        <source>Its bars reach mid-height of a like storey above. Lengthen them by any floor that its length leaves out.</source>
        <translation>As barras chegam à meia altura de um lance superior igual. Acrescente a espessura do piso que não estiver incluída no comprimento.</translation>
    </message>
    <message>
        <source>In a seismic frame, hoops and cross-ties end in two seismic hooks of 135°, round a bar and into the core, each of this length: {hooks}.</source>
        <translation>Em pórtico sísmico, estribos e grampos terminam em dois ganchos sísmicos de 135°, envolvendo uma barra e voltados para o núcleo, cada um com este comprimento: {hooks}.</translation>
    </message>
    <message>
        <source>Design, with earthquake</source>
        <translation>De cálculo, com sismo</translation>
    </message>
    <message>
        <source>Seismic along x</source>
        <translation>Sismo em x</translation>
    </message>
    <message>
        <source>Seismic along y</source>
        <translation>Sismo em y</translation>
    </message>
    <message>
        <source>Spectrum along x</source>
        <translation>Espectro em x</translation>
    </message>
    <message>
        <source>Spectrum along y</source>
        <translation>Espectro em y</translation>
    </message>
    <message>
        <source>Prumo combines only horizontal earthquakes, so these vertical ones were left out: {cases}.</source>
        <translation>o Prumo só combina sismos horizontais, por isso estes, verticais, ficaram de fora: {cases}.</translation>
    </message>
    <message>
        <source>these loads have a torque, and nothing says whether it is needed for equilibrium.</source>
        <translation>estas cargas têm momento de torção, e nada diz se ele é necessário ao equilíbrio.</translation>
    </message>
    <message>
        <source>these columns have a torque, and nothing says whether it is needed for equilibrium: {names}.</source>
        <translation>estes pilares têm momento de torção, e nada diz se ele é necessário ao equilíbrio: {names}.</translation>
    </message>
    <message>
        <source>earthquakes along {axis}, each of which acts in both senses and never with another along {axis}: {cases}.</source>
        <translation>sismos na direção {axis}, cada um atuando nos dois sentidos e nunca junto com outro na direção {axis}: {cases}.</translation>
    </message>
    <message>
        <source>these cases were taken as the magnitudes from a response spectrum, with no signs: {cases}.</source>
        <translation>estes casos foram tomados como valores absolutos de um espectro de resposta, sem sinais: {cases}.</translation>
    </message>
    <message>
        <source>these combinations were marked as holding an earthquake, which under NBR 6118 lowers γc and γs: {cases}.</source>
        <translation>estas combinações foram marcadas como sísmicas, o que na NBR 6118 reduz γc e γs: {cases}.</translation>
    </message>
    <message>
        <source>these combinations may hold an earthquake, and stay unmarked, as in the project: {cases}.</source>
        <translation>estas combinações podem conter sismo e continuam sem a marca, como no projeto: {cases}.</translation>
    </message>
    <message>
        <source>the table does not tell whether these earthquakes act along x or y, and a vertical one must be left out: {cases}.</source>
        <translation>a tabela não diz se estes sismos atuam em x ou em y, e um sismo vertical deve ficar de fora: {cases}.</translation>
    </message>
    <message>
        <source>a column cannot have both spectra ({spectra}) and earthquakes with signs ({cases}).</source>
        <translation>um pilar não pode ter ao mesmo tempo espectros ({spectra}) e sismos com sinal ({cases}).</translation>
    </message>
    <message>
        <source>these combinations may hold an earthquake, and the table does not settle it: {cases}.</source>
        <translation>estas combinações podem conter sismo, e a tabela não esclarece: {cases}.</translation>
    </message>
    <message>
        <source>the seismic combinations of ACI 318 need SDS, so these columns need input until it is given: {names}.</source>
        <translation>as combinações sísmicas do ACI 318 precisam de SDS, por isso faltam dados a estes pilares até que ele seja informado: {names}.</translation>
    </message>
    <message>
        <source>the column {heading} is not read as the torque, so torsion is listed as not checked.</source>
        <translation>a coluna {heading} não é lida como momento de torção, por isso a torção consta como não verificada.</translation>
    </message>
    <message>
        <source>clear_height_mm, drift_checked, level, joints and ductility belong to each column. Give them there.</source>
        <translation>clear_height_mm, drift_checked, level, joints e ductility pertencem a cada pilar. Informe-os nele.</translation>
    </message>
    <message>
        <source>Earthquakes are left out, so the column is less reliable than this β says.</source>
        <translation>Os sismos ficam de fora, e o pilar é menos confiável do que este β indica.</translation>
    </message>
    <message>
        <source>The curve is for {load} alone, which compresses the column most.</source>
        <translation>A curva vale só para {load}, que mais comprime o pilar.</translation>
    </message>
    <message>
        <source>CHECKED IN PART</source>
        <translation>VERIF. PARCIAL</translation>
    </message>
    <message>
        <source>Seismic rules</source>
        <translation>Regras sísmicas</translation>
    </message>
    <message>
        <source>Largest spacing in it</source>
        <translation>Espaçamento máximo nela</translation>
    </message>
    <message>
        <source>Capacity shear</source>
        <translation>Cortante de capacidade</translation>
    </message>
    <message>
        <source>Confined: ductility {ductility}</source>
        <translation>Confinada: ductilidade {ductility}</translation>
    </message>
    <message>
        <source>Unconfined: ductility {ductility}</source>
        <translation>Não confinada: ductilidade {ductility}</translation>
    </message>
    <message>
        <source>Idealised: yields at {curvature}</source>
        <translation>Idealizada: escoa em {curvature}</translation>
    </message>
    <message>
        <source>Ultimate: {cause}</source>
        <translation>Ponto último: {cause}</translation>
    </message>
    <message>
        <source>First yield, {moment}</source>
        <translation>Início do escoamento, {moment}</translation>
    </message>
    <message>
        <source>Unconfined limit</source>
        <translation>Limite sem confinamento</translation>
    </message>
    <message>
        <source>For understanding only: it uses unfactored strengths, at an axial force of {n}, and changes no verdict.</source>
        <translation>Apenas para compreensão: usa resistências sem minoração, sob força normal de {n}, e não altera a verificação.</translation>
    </message>
    <message>
        <source>The ties bring the core&apos;s strength to {strength}.</source>
        <translation>Os estribos elevam a resistência do núcleo a {strength}.</translation>
    </message>
    <message>
        <source>The ties or the held bars are too far apart to strengthen the core.</source>
        <translation>Os estribos ou as barras travadas estão afastados demais para aumentar a resistência do núcleo.</translation>
    </message>
    <message>
        <source>Design strength in an earthquake</source>
        <translation>Resistência de cálculo sob sismo</translation>
    </message>
    <message>
        <source>With the γc and γs of an earthquake. The ordinary combinations have a weaker section, and are not drawn.</source>
        <translation>Com γc e γs do sismo. As combinações normais têm uma seção menos resistente e não são desenhadas.</translation>
    </message>
    <message>
        <source>The seismic combinations have their own γc and γs, and are not drawn.</source>
        <translation>As combinações sísmicas têm γc e γs próprios e não são desenhadas.</translation>
    </message>
    <message>
        <source>Only the loads that are listed act.</source>
        <translation>Atuam apenas as cargas listadas.</translation>
    </message>
    <message>
        <source>Only the loads that are listed act, and none has a torque.</source>
        <translation>Atuam apenas as cargas listadas, e nenhuma tem momento de torção.</translation>
    </message>
    <message>
        <source>Only the loads that are listed act, and none is marked as an earthquake.</source>
        <translation>Atuam apenas as cargas listadas, e nenhuma está marcada como sísmica.</translation>
    </message>
    <message>
        <source>Only the loads that are listed act. None has a torque or is marked as an earthquake.</source>
        <translation>Atuam apenas as cargas listadas. Nenhuma tem momento de torção nem está marcada como sísmica.</translation>
    </message>
    <message>
        <source>Strengths at the joints, as the engineer states them.</source>
        <translation>Momentos resistentes nos nós, conforme informados pelo engenheiro.</translation>
    </message>
    <message>
        <source>All {all} loads were checked, and {listed} are listed. Of a column with more than {most} factored loads, those are listed that govern, that were edited, or that have the largest or least axial force, the largest moment about an axis or the largest torque.</source>
        <translation>Todas as {all} cargas foram verificadas, e {listed} são listadas. De um pilar com mais de {most} cargas de cálculo, listam-se a crítica, as editadas, as de maior e de menor força normal, as de maior momento em torno de cada eixo e a de maior momento de torção.</translation>
    </message>
    <message>
        <source>Resultant shear</source>
        <translation>Força cortante resultante</translation>
    </message>
    <message>
        <source>Seismic combinations</source>
        <translation>Combinações sísmicas</translation>
    </message>
    <message>
        <source>Steps I to V and the diagrams take the design strengths of the seismic combinations. Each other combination is checked with its own.</source>
        <translation>As etapas I a V e os diagramas usam as resistências de cálculo das combinações sísmicas. Cada uma das demais combinações é verificada com as suas.</translation>
    </message>
    <message>
        <source>Steps I to V and the diagrams take the ordinary design strengths. Each seismic combination is checked with its own.</source>
        <translation>As etapas I a V e os diagramas usam as resistências de cálculo das combinações normais. Cada combinação sísmica é verificada com as suas.</translation>
    </message>
    <message>
        <source>The minimum is the ductile frame&apos;s. A strong column may need more steel, and more steel raises the capacity shear.</source>
        <translation>O mínimo é o do pórtico dúctil. A regra de pilar forte pode pedir mais aço, e mais aço aumenta o cortante de capacidade.</translation>
    </message>
    <message>
        <source>Seismic detailing</source>
        <translation>Detalhamento sísmico</translation>
    </message>
    <message>
        <source>This frame adds no rule to those of step VI.</source>
        <translation>Este pórtico não acrescenta regras às da etapa VI.</translation>
    </message>
    <message>
        <source>Each combination is checked with its own force, torque and shears, both directions together. The outer tie alone carries the torque, at its wider spacing. The steel for the torque is taken from all the bars alike, with no relief in the compressed zone.</source>
        <translation>Cada combinação é verificada com sua força normal, seu momento de torção e seus cortantes, nas duas direções em conjunto. Só o estribo externo resiste à torção, com seu maior espaçamento. A armadura de torção é descontada de todas as barras por igual, sem alívio na zona comprimida.</translation>
    </message>
    <message>
        <source>In the seismic combinations these differ:</source>
        <translation>Nas combinações sísmicas, valem estes:</translation>
    </message>
    <message>
        <source>Moment and curvature about {axis}, with the {face} face compressed</source>
        <translation>Momento e curvatura em torno de {axis}, com a face {face} comprimida</translation>
    </message>
    <message>
        <source>Confinement and ductility</source>
        <translation>Confinamento e ductilidade</translation>
    </message>
    <message>
        <source>For understanding only: no code lets this raise a design strength, and it has no part in the verdict. The concrete follows Mander, Priestley and Park (1988), and strengths are unfactored. The axial force, {n}, is the largest of the seismic combinations, or of all if there is none.</source>
        <translation>Apenas para compreensão: nenhuma norma permite aumentar com isto uma resistência de cálculo, e o resultado da verificação não depende disto. O concreto segue Mander, Priestley e Park (1988), e as resistências não são minoradas. A força normal, {n}, é a maior das combinações sísmicas, ou de todas, se não houver nenhuma.</translation>
    </message>
    <message>
        <source>At first yield the farthest bar yields, or the face reaches a strain of {peak}. At M_n the face reaches {spalling}, or that bar {bar}. Bars do not harden. Each plane is bent in its less ductile sense.</source>
        <translation>No início do escoamento, a barra mais tracionada escoa ou a face atinge a deformação de {peak}. Em M_n, a face atinge {spalling}, ou essa barra, {bar}. As barras não encruam. Cada plano é fletido no sentido menos dúctil.</translation>
    </message>
    <message>
        <source>Ties at each end: {ends}</source>
        <translation>Estribos em cada extremidade: {ends}</translation>
    </message>
    <message>
        <source>Ties at each end: {ends}; and along the laps, at mid-height</source>
        <translation>Estribos em cada extremidade: {ends}; e nos traspasses, a meia altura</translation>
    </message>
    <message>
        <source>Ties at each end: {ends}; and along the laps, at the floor</source>
        <translation>Estribos em cada extremidade: {ends}; e nos traspasses, junto ao piso</translation>
    </message>
    <message>
        <source>{size} at {spacing} over {length}</source>
        <translation>{size} a cada {spacing} em {length}</translation>
    </message>
    <message>
        <source>{size} at {spacing} over {length} (by code)</source>
        <translation>{size} a cada {spacing} em {length} (pela norma)</translation>
    </message>
    <message>
        <source>End zones</source>
        <translation>Zonas de extremidade</translation>
    </message>
    <message>
        <source>at every bar</source>
        <translation>em todas as barras</translation>
    </message>
    <message>
        <source>End zones: spacing / length</source>
        <translation>Extremidades: espaçamento / trecho</translation>
    </message>
    <message>
        <source>least / largest</source>
        <translation>mínima / máxima</translation>
    </message>
    <message>
        <source>Confinement, needed / given</source>
        <translation>Confinamento, exigido / efetivo</translation>
    </message>
    <message>
        <source>Shear along {axis} / resistance</source>
        <translation>Cortante em {axis} / resistência</translation>
    </message>
    <message>
        <source>Strong-column ratio, x / y</source>
        <translation>Razão de pilar forte, x / y</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regra</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>The table has the worst case of each rule. The lines below work them all.</source>
        <translation>A tabela traz o pior caso de cada regra. As linhas abaixo desenvolvem todos.</translation>
    </message>
    <message>
        <source>{factor} or {other}</source>
        <translation>{factor} ou {other}</translation>
    </message>
    <message>
        <source>Factor with the earthquake</source>
        <translation>Coeficiente com o sismo</translation>
    </message>
    <message>
        <source>Factor in expression {number}</source>
        <translation>Coeficiente na expressão {number}</translation>
    </message>
    <message>
        <source>The earthquake, E, is combined with the other loads by these factors.</source>
        <translation>O sismo, E, é combinado com as demais cargas por estes coeficientes.</translation>
    </message>
    <message>
        <source>Only an earthquake along {axis} is given. It acts in both senses.</source>
        <translation>Só foi informado o sismo na direção {axis}. Ele atua nos dois sentidos.</translation>
    </message>
    <message>
        <source>Each direction leads in turn, in both senses, with 30 % of the other, whether or not the code asks that of this building.</source>
        <translation>Cada direção é a principal por sua vez, nos dois sentidos, com 30 % da outra, quer a norma o exija deste edifício, quer não.</translation>
    </message>
    <message>
        <source>Each direction acts alone, in both senses, as the engineer chose.</source>
        <translation>Cada direção atua sozinha, nos dois sentidos, por escolha do engenheiro.</translation>
    </message>
    <message>
        <source>A seismic load comes from the building&apos;s analysis, at the ultimate level. Wind never joins it, and each variable load is also left out. No vertical earthquake acts beyond what these factors hold.</source>
        <translation>Uma carga sísmica vem da análise do edifício, em nível de estado-limite último. O vento nunca atua com ela, e cada carga variável também é considerada ausente. Não atua sismo vertical além do que estes coeficientes contêm.</translation>
    </message>
    <message>
        <source>A seismic load&apos;s moments are all sway moments, as a wind&apos;s are.</source>
        <translation>Todos os momentos de uma carga sísmica são de deslocamento lateral, como os do vento.</translation>
    </message>
    <message>
        <source>A spectrum gives magnitudes, so N, M_x and M_y each take either sign, as the combination&apos;s name shows. Top and bottom share a sign. Shear and torque add in magnitude; a shear that is not given is the sum of the end moments over the length.</source>
        <translation>Um espectro dá valores absolutos, e N, M_x e M_y assumem cada um os dois sinais, como mostra o nome da combinação. Topo e base têm o mesmo sinal. Cortante e momento de torção somam-se em módulo; um cortante não informado é a soma dos momentos de extremidade dividida pelo comprimento.</translation>
    </message>
    <message>
        <source>A load that is marked as a seismic combination is checked as it stands, and counts among the seismic combinations.</source>
        <translation>Uma carga marcada como combinação sísmica é verificada como está, e conta entre as combinações sísmicas.</translation>
    </message>
    <message>
        <source>These combinations take design strengths of their own, which are given with the materials. A factor on a material that the engineer states holds in them too.</source>
        <translation>Estas combinações têm resistências de cálculo próprias, dadas com os materiais. Um coeficiente de material informado pelo engenheiro vale também nelas.</translation>
    </message>
    <message>
        <source>{standard}, design for earthquakes</source>
        <translation>{standard}, projeto sísmico</translation>
    </message>
    <message>
        <source>the least margin in torsion</source>
        <translation>a menor folga à torção</translation>
    </message>
    <message>
        <source>Beams at the joints</source>
        <translation>Vigas nos nós</translation>
    </message>
    <message>
        <source>A case&apos;s kind: permanent, live, wind, snow, seismic, design or skip. The case * is every one in doubt; may be repeated</source>
        <translation>O tipo de um caso: permanent, live, wind, snow, seismic, design ou skip. O caso * vale para todos os duvidosos; pode ser repetida</translation>
    </message>
    <message>
        <source>The direction of a seismic case in the building; may be repeated</source>
        <translation>A direção de um caso sísmico no edifício; pode ser repetida</translation>
    </message>
    <message>
        <source>Whether a seismic case holds the magnitudes from a response spectrum; may be repeated</source>
        <translation>Se um caso sísmico traz os valores absolutos de um espectro de resposta; pode ser repetida</translation>
    </message>
    <message>
        <source>Whether a factored combination holds an earthquake; may be repeated</source>
        <translation>Se uma combinação de cálculo contém sismo; pode ser repetida</translation>
    </message>
    <message>
        <source>SDS, for the columns that get seismic loads under ACI 318</source>
        <translation>SDS, para os pilares que recebem cargas sísmicas no ACI 318</translation>
    </message>
    <message>
        <source>Whether the table&apos;s torque is needed for equilibrium, or only for compatibility</source>
        <translation>Se a torção da tabela é de equilíbrio ou apenas de compatibilidade</translation>
    </message>
    <message>
        <source>{question} Use --direction CASE=x or CASE=y, or --kind CASE=skip.</source>
        <translation>{question} Use --direction CASE=x ou CASE=y, ou --kind CASE=skip.</translation>
    </message>
    <message>
        <source>{question} Leave one set out with --kind CASE=skip, or take them all as magnitudes with --spectrum &apos;*=yes&apos;.</source>
        <translation>{question} Deixe um dos conjuntos de fora com --kind CASE=skip, ou tome todos em valor absoluto com --spectrum &apos;*=yes&apos;.</translation>
    </message>
    <message>
        <source>{question} They are not marked as seismic, so they keep the ordinary factors on the materials. Answer with --earthquake CASE=yes or CASE=no; the case * stands for all of them.</source>
        <translation>{question} Elas não foram marcadas como sísmicas e mantêm os coeficientes usuais dos materiais. Responda com --earthquake CASE=yes ou CASE=no; o caso * vale para todas.</translation>
    </message>
    <message>
        <source>{question} It is checked as if it were, which may fail a sound column. Answer with --torsion equilibrium or --torsion compatibility.</source>
        <translation>{question} Ele é verificado como se fosse, o que pode reprovar um pilar adequado. Responda com --torsion equilibrium ou --torsion compatibility.</translation>
    </message>
    <message>
        <source>{question} Give each its kind with --kind CASE=KIND: permanent, live, wind, snow, seismic, design or skip. The case * stands for all that remain.</source>
        <translation>{question} Dê o tipo de cada um com --kind CASE=KIND: permanent, live, wind, snow, seismic, design ou skip. O caso * vale para todos os restantes.</translation>
    </message>
    <message>
        <source>{question} To change that, use {options}.</source>
        <translation>{question} Para mudar isso, use {options}.</translation>
    </message>
    <message>
        <source>Its storey from the base is given as {typed}, but it is number {place} from the foot of its line. The lowest storeys need more confinement, which is then not checked.</source>
        <translation>O pavimento a partir da base foi informado como {typed}, mas este é o lance {place} da prumada. Os pavimentos inferiores exigem mais confinamento, que assim não é verificado.</translation>
    </message>
    <message>
        <source>The joint with {column} counts on {typed} from it about {axis}, but it has only {real}. With that, this column fails.</source>
        <translation>O nó com {column} conta com {typed} desse pilar em torno de {axis}, mas ele resiste a apenas {real}. Com esse valor, este pilar não passa.</translation>
    </message>
    <message>
        <source>The joint with {column} counts on {typed} from it about {axis}, but it has only {real}.</source>
        <translation>O nó com {column} conta com {typed} desse pilar em torno de {axis}, mas ele resiste a apenas {real}.</translation>
    </message>
    <message>
        <source>{load} is named for one direction and marked with the other. Loads of one direction never act together.</source>
        <translation>{load} tem o nome de uma direção e está marcada com a outra. Ações de uma mesma direção nunca atuam juntas.</translation>
    </message>
    <message>
        <source>{load} has no negative force, and bends the column in single curvature. If it comes from a response spectrum, mark it so, or its shear and signs are wrong.</source>
        <translation>{load} não tem esforço negativo e flete o pilar em curvatura simples. Se vem de um espectro de resposta, marque-a assim; do contrário, o cortante e os sinais ficam errados.</translation>
    </message>
    <message>
        <source>No seismic load acts along {axis}, so the earthquake is checked in one direction alone.</source>
        <translation>Nenhuma ação sísmica atua segundo {axis}; o sismo é verificado em uma só direção.</translation>
    </message>
    <message>
        <source>SDS is given as 0, so the vertical earthquake is left out.</source>
        <translation>SDS foi informado como 0; o sismo vertical não é considerado.</translation>
    </message>
    <message>
        <source>The column is in a seismic frame, but is checked as braced, so no moment grows with the storey&apos;s drift. Unless walls hold the storey, choose the support “Sway frame”.</source>
        <translation>O pilar pertence a um pórtico sísmico, mas é verificado como contraventado; nenhum momento cresce com o deslocamento do pavimento. Se não há paredes que contraventem o pavimento, escolha a vinculação “Nós móveis”.</translation>
    </message>
    <message>
        <source>DCL allows a behaviour factor of 1.5, and q0 is given as {value}. Forces that were reduced by so much need DCM or DCH.</source>
        <translation>A classe DCL admite coeficiente de comportamento 1,5, e q0 foi informado como {value}. Esforços tão reduzidos exigem DCM ou DCH.</translation>
    </message>
    <message>
        <source>Joint ({end}, about {axis}): the beams&apos; probable strength is below their nominal one, which cannot be. Correct it.</source>
        <translation>Nó ({end}, em torno de {axis}): a resistência provável das vigas é menor que a nominal, o que não é possível. Corrija-a.</translation>
    </message>
    <message>
        <source>Joint ({end}, about {axis}): the share of the beams&apos; moment is small. A column takes about half beside another, and all of it alone.</source>
        <translation>Nó ({end}, em torno de {axis}): a parcela do momento das vigas é pequena. Um pilar recebe cerca de metade quando há outro no nó, e o total quando está só.</translation>
    </message>
    <message>
        <source>{load} is carried only because it is marked as an earthquake, which lowers γc and γs. Its name does not tell of one: check the mark.</source>
        <translation>{load} só é resistida porque está marcada como sísmica, o que reduz γc e γs. O nome não indica sismo: confira a marcação.</translation>
    </message>
    <message>
        <source>Under so high a force or strength every bar must be held. Cross-ties in each set, counted in the check: {count}.</source>
        <translation>Com força ou resistência tão alta, todas as barras devem ser travadas. Grampos em cada conjunto, considerados na verificação: {count}.</translation>
    </message>
    <message>
        <source>Area that the legs along y need</source>
        <translation>Área exigida dos ramos na direção y</translation>
    </message>
    <message>
        <source>Area that the legs along x need</source>
        <translation>Área exigida dos ramos na direção x</translation>
    </message>
    <message>
        <source>Area that they have</source>
        <translation>Área efetiva desses ramos</translation>
    </message>
    <message>
        <source>ASTM A706, bars for special moment frames (ACI 318 20.2.2.5)</source>
        <translation>ASTM A706, barras para pórticos especiais (ACI 318 20.2.2.5)</translation>
    </message>
    <message>
        <source>The confinement of the end zones needs q0, T1 and TC. Give them.</source>
        <translation>O confinamento das zonas de extremidade exige q0, T1 e TC. Informe-os.</translation>
    </message>
    <message>
        <source>Q about {axis} is worked out from elastic displacements, but an earthquake needs θ, whose drift is q times as large. Type θ in its place.</source>
        <translation>Q em torno de {axis} é calculado com deslocamentos elásticos, mas o sismo exige θ, cujo deslocamento é q vezes maior. Digite θ em seu lugar.</translation>
    </message>
    <message>
        <source>In the earthquake, Q about {axis}, {value}, is taken as θ. It must come from the design drift, which is q times the elastic one.</source>
        <translation>No sismo, Q em torno de {axis}, {value}, é tomado como θ. Deve vir do deslocamento de cálculo, que é q vezes o elástico.</translation>
    </message>
    <message>
        <source>The bars must be of ductility class C.</source>
        <translation>As barras devem ser da classe de ductilidade C.</translation>
    </message>
    <message>
        <source>The bars must be of ductility class B or C.</source>
        <translation>As barras devem ser da classe de ductilidade B ou C.</translation>
    </message>
    <message>
        <source>The bars must meet ACI 318 20.2.2.5 (ASTM A706).</source>
        <translation>As barras devem atender ao item 20.2.2.5 da ACI 318 (ASTM A706).</translation>
    </message>
    <message>
        <source>Strong column, at the top: the joint is exempt, as its beams are given as 0</source>
        <translation>Pilar forte, no topo: o nó está dispensado, pois se informou 0 para as vigas</translation>
    </message>
    <message>
        <source>Strong column, at the bottom: the joint is exempt, as its beams are given as 0</source>
        <translation>Pilar forte, na base: o nó está dispensado, pois se informou 0 para as vigas</translation>
    </message>
    <message>
        <source>Axial force at which it is found</source>
        <translation>Força normal em que ele ocorre</translation>
    </message>
    <message>
        <source>Resistance in the end zones, which does not govern</source>
        <translation>Resistência nas zonas de extremidade, que não é a crítica</translation>
    </message>
    <message>
        <source>Resistance between the end zones, which does not govern</source>
        <translation>Resistência entre as zonas de extremidade, que não é a crítica</translation>
    </message>
    <message>
        <source>The beams of {storey} leave a clear height of {clear}, which is taken in place of the greater one that is given.</source>
        <translation>As vigas de {storey} deixam uma altura livre de {clear}, adotada no lugar da informada, que é maior.</translation>
    </message>
    <message>
        <source>The clear height, {clear}, is that under the beams of {storey}.</source>
        <translation>A altura livre, {clear}, é a que fica sob as vigas de {storey}.</translation>
    </message>
    <message>
        <source>Of those that give a verdict, {code} ({method}) is the most severe, at {ratio} against {otherRatio}, mainly through {cause}.</source>
        <translation>Entre as que dão resultado, {code} ({method}) é a mais severa, com {ratio} contra {otherRatio}, sobretudo por {cause}.</translation>
    </message>
    <message>
        <source>Of those that give a verdict, {code} ({method}) is the most lenient, at {ratio} against {otherRatio}, mainly through {cause}.</source>
        <translation>Entre as que dão resultado, {code} ({method}) é a mais branda, com {ratio} contra {otherRatio}, sobretudo por {cause}.</translation>
    </message>
    <message>
        <source>Of those that give a verdict, the utilisations agree within 2 %.</source>
        <translation>Entre as que dão resultado, as utilizações diferem menos de 2 %.</translation>
    </message>
    <message>
        <source>The editions cannot be compared, as {code} gives no verdict: {why}.</source>
        <translation>As edições não podem ser comparadas, pois {code} não dá resultado: {why}.</translation>
    </message>
    <message>
        <source>Between the faces of the joints. The shorter it is, the more shear the column must carry. It is never taken as more than the length, or than the height under the storey&apos;s beams</source>
        <translation>Entre as faces dos nós. Quanto menor, maior a força cortante que o pilar deve suportar. Nunca é tomada maior que o comprimento, nem que a altura sob as vigas do pavimento</translation>
    </message>
    <message>
        <source>by storey or length</source>
        <translation>pelo pavimento ou comprimento</translation>
    </message>
    <message>
        <source>or more</source>
        <translation>ou mais</translation>
    </message>
    <message>
        <source>NO SEISMIC DETAILING: it carries an earthquake, but no frame or ductility class is chosen.</source>
        <translation>SEM DETALHAMENTO SÍSMICO: há ação sísmica, mas não foi escolhido o pórtico nem a classe de ductilidade.</translation>
    </message>
    <message>
        <source>NO SEISMIC DETAILING: the rules of its frame ({frame}) are not checked.</source>
        <translation>SEM DETALHAMENTO SÍSMICO: as regras do seu pórtico ({frame}) não são verificadas.</translation>
    </message>
    <message>
        <source>{frame}, to {standard}.</source>
        <translation>{frame}, conforme {standard}.</translation>
    </message>
    <message>
        <source>It is in no line, so its starters are drawn, but not listed or counted. They are the same bars, with the same lap.</source>
        <translation>Não pertence a uma prumada; por isso os arranques são desenhados, mas não listados nem contados. São as mesmas barras, com o mesmo traspasse.</translation>
    </message>
    <message>
        <source>Likewise under {count} more.</source>
        <translation>O mesmo vale para mais {count}.</translation>
    </message>
    <message>
        <source>only ACI 318 reads SDS, so these columns do not take it: {names}.</source>
        <translation>só a ACI 318 usa o SDS, por isso estes pilares não o recebem: {names}.</translation>
    </message>
    <message>
        <source>SDS changes no load of these columns, which have no seismic case to combine. Factored combinations must already hold the vertical earthquake: {names}.</source>
        <translation>o SDS não altera nenhuma carga destes pilares, que não têm caso sísmico a combinar. As combinações de cálculo já devem incluir o sismo vertical: {names}.</translation>
    </message>
    <message>
        <source>{ratio} (about {axis})</source>
        <translation>{ratio} (eixo {axis})</translation>
    </message>
    <message>
        <source>Drawn about {axis}. A ratio marked “about {other}” comes from the other plane.</source>
        <translation>Flexão em torno de {axis}. Um valor com “eixo {other}” vem do outro plano.</translation>
    </message>
    <message>
        <source>The standard for the bars of a special frame</source>
        <translation>A norma das barras de um pórtico especial</translation>
    </message>
    <message>
        <source>In a line&apos;s table, the shear along x is the sum of the hinges&apos; moments about y over the clear height, and likewise along y. The code&apos;s overstrength, or the beams listed with the loads, may change it, and it is at least that of the combinations.</source>
        <translation>Na tabela de uma prumada, o cortante em x é a soma dos momentos das rótulas em torno de y dividida pela altura livre, e o mesmo vale em y. A sobrerresistência da norma ou as vigas listadas com as cargas podem alterá-lo, e ele nunca é menor que o das combinações.</translation>
    </message>
    <message>
        <source>The governing combination is seismic, and takes γ_c = {concrete} and γ_s = {steel}</source>
        <translation>A combinação crítica é sísmica e usa γ_c = {concrete} e γ_s = {steel}</translation>
    </message>
    <message>
        <source>The seismic combinations take γ_c = {concrete} and γ_s = {steel}</source>
        <translation>As combinações sísmicas usam γ_c = {concrete} e γ_s = {steel}</translation>
    </message>
    <message>
        <source>seismic {ratio}</source>
        <translation>sismo {ratio}</translation>
    </message>
    <message>
        <source>torsion {ratio}</source>
        <translation>torção {ratio}</translation>
    </message>
    <message>
        <source>the least seismic margin in its kind of frame</source>
        <translation>a menor folga sísmica em seu tipo de pórtico</translation>
    </message>
    <message>
        <source>The seismic frame of the table&apos;s columns. Under EN 1998-1 the first three are DCL, DCM and DCH</source>
        <translation>O pórtico sísmico dos pilares da tabela. Na EN 1998-1, os três primeiros são DCL, DCM e DCH</translation>
    </message>
    <message>
        <source>Passes at {utilisation} only if {name} is {assumed}, though {load} is named as all permanent; at {tried}, {outcome}{clause}.</source>
        <translation>Só atende, com {utilisation}, se {name} for {assumed}, embora {load} tenha nome de carga toda permanente; com {tried}, {outcome}{clause}.</translation>
    </message>
    <message>
        <source>Passes in fire only if {name} is {assumed}; at {tried}, as for a load that is mostly permanent, it does not. State it, or give characteristic loads.</source>
        <translation>Só atende ao incêndio se {name} for {assumed}; com {tried}, como numa carga quase toda permanente, não atende. Informe-o, ou forneça cargas características.</translation>
    </message>
    <message>
        <source>advanced only {advanced}; tabulated {time}, of {required}</source>
        <translation>avançado só {advanced}; tabular {time}, de {required}</translation>
    </message>
    <message>
        <source>A design load that is named as a fire or accidental combination, as {load} is, acts in fire in full. Only the others are multiplied by ηfi.</source>
        <translation>Uma carga de cálculo com nome de combinação de incêndio ou excepcional, como {load}, atua integralmente no incêndio. Só as demais são multiplicadas por ηfi.</translation>
    </message>
    <message>
        <source>The imported combinations, such as {subject}, seem to be unfactored, and no ultimate one came with them. Import the ultimate ones, import these again with a factor, or confirm that they are design loads.</source>
        <translation>As combinações importadas, como {subject}, parecem não estar majoradas, e nenhuma combinação última veio com elas. Importe as últimas, importe estas de novo com um coeficiente ou confirme que são cargas de cálculo.</translation>
    </message>
    <message>
        <source>This column carries more than {subject}, which the import put under it. Check the order of the storeys.</source>
        <translation>Este pilar tem mais carga que {subject}, que a importação pôs abaixo dele. Confira a ordem dos pavimentos.</translation>
    </message>
    <message>
        <source>The table gives this column lightweight concrete, {subject}, which Prumo does not cover. The numbers are those of normalweight concrete, which is stiffer and stronger in shear.</source>
        <translation>A tabela dá a este pilar concreto leve, {subject}, que o Prumo não abrange. Os números são os do concreto de peso normal, que é mais rígido e mais resistente ao cisalhamento.</translation>
    </message>
    <message>
        <source>{load} is named like an earthquake, but its kind is “{kind}”, so the code&apos;s seismic combinations and factors are not applied. Make its kind “{seismic}” and give its direction, or rename it.</source>
        <translation>{load} tem nome de sismo, mas seu tipo é “{kind}”, e por isso as combinações e os coeficientes sísmicos da norma não são aplicados. Mude o tipo para “{seismic}” e informe a direção, ou renomeie a carga.</translation>
    </message>
    <message>
        <source>second-order limit {ratio}</source>
        <translation>limite de 2ª ordem {ratio}</translation>
    </message>
    <message>
        <source>{load}: the loads are {ratio} times those that reach the code&apos;s limit on second-order moments. That limit comes before the column&apos;s strength, and the utilisation leaves it out.</source>
        <translation>{load}: as cargas são {ratio} vezes as que atingem o limite da norma para os momentos de 2ª ordem. Esse limite vem antes da resistência do pilar, e a utilização não o inclui.</translation>
    </message>
    <message>
        <source>{load} ({station}): biaxial bending is checked on the section&apos;s exact surface, as the code allows. The simplified criterion, which that replaces, gives {sum} and does not decide.</source>
        <translation>{load} ({station}): a flexão oblíqua é verificada na superfície exata da seção, como a norma permite. O critério simplificado, que ela substitui, dá {sum} e não decide.</translation>
    </message>
    <message>
        <source>Term of the bars along the faces, more than four</source>
        <translation>Parcela das barras junto às faces, mais de quatro</translation>
    </message>
    <message>
        <source>Term of the bars along the faces, only four</source>
        <translation>Parcela das barras junto às faces, só quatro</translation>
    </message>
    <message>
        <source>Some bars for the storey above are too far from this storey&apos;s bars for an ordinary lap, so they are drawn longer. Set them as deep as drawn. The engineer must check the ties along them.</source>
        <translation>Algumas esperas do lance de cima ficam longe demais das barras deste lance para um traspasse comum, e por isso são mais longas. Posicione-as na profundidade desenhada. O engenheiro deve verificar os estribos ao longo delas.</translation>
    </message>
    <message>
        <source>No modest change of cover, size or steel brings it within the tables.</source>
        <translation>Nenhuma alteração moderada de cobrimento, seção ou armadura o enquadra no método tabular.</translation>
    </message>
    <message>
        <source>another program has it open</source>
        <translation>outro programa está com ele aberto</translation>
    </message>
    <message>
        <source>{column} is the name of a line, and of another column that is not in it. Rename or delete that column.</source>
        <translation>{column} é o nome de uma prumada e de outro pilar que não pertence a ela. Renomeie ou exclua esse pilar.</translation>
    </message>
    <message>
        <source>{column} carries more than {below}, which is under it. Correct the order of the storeys, or dismiss that column&apos;s warning.</source>
        <translation>{column} tem mais carga que {below}, que está abaixo dele. Corrija a ordem dos pavimentos ou dispense o aviso desse pilar.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Exposure: {exposure}.</source>
        <translation>Agressividade ambiental: {exposure}.</translation>
    </message>
    <message>
        <source>{bars} L={length}</source>
        <translation>{bars} C={length}</translation>
    </message>
    <message>
        <source>{code} (national annex: {annex})</source>
        <translation>{code} (anexo nacional: {annex})</translation>
    </message>
    <message>
        <source>Weights have no allowance for waste.</source>
        <translation>Os pesos não incluem perdas.</translation>
    </message>
    <message>
        <source>where the permanent cases are more than {usual} of a combination, they gave its sustained ratio.</source>
        <translation>onde os casos permanentes passam de {usual} de uma combinação, eles deram sua parcela de longa duração.</translation>
    </message>
    <message>
        <source>Braced frame</source>
        <translation>Estrutura de nós fixos</translation>
    </message>
    <message>
        <source>Sways; the forces include P-Δ</source>
        <translation>Nós móveis; esforços com P-Δ</translation>
    </message>
    <message>
        <source>Sways; the forces are of first order</source>
        <translation>Nós móveis; esforços de 1ª ordem</translation>
    </message>
    <message>
        <source>these combinations seem to be unfactored, and no ultimate one comes with them: {cases}.</source>
        <translation>estas combinações parecem não estar majoradas, e nenhuma combinação última vem com elas: {cases}.</translation>
    </message>
    <message>
        <source>every combination was multiplied by {factor}. That multiplies the weight too, so add the combinations in which it helps, such as those of wind with the least N.</source>
        <translation>todas as combinações foram multiplicadas por {factor}. Isso majora também o peso: acrescente as combinações em que ele é favorável, como as de vento com o menor N.</translation>
    </message>
    <message>
        <source>Notes on most columns</source>
        <translation>Notas comuns à maioria dos pilares</translation>
    </message>
    <message>
        <source>outside the tabulated method in fire</source>
        <translation>fora do método tabular de incêndio</translation>
    </message>
    <message>
        <source>A column outside the tabulated method has no result in fire: use the advanced method. The findings of its line give the limit that it breaks.</source>
        <translation>Um pilar fora do método tabular fica sem resultado em incêndio: use o método avançado. O limite ultrapassado consta no quadro da sua prumada.</translation>
    </message>
    <message>
        <source>Warnings on the drawings</source>
        <translation>Avisos dos desenhos</translation>
    </message>
    <message>
        <source>Not checked in any column: joints with beams and slabs, the anchorage of bars, drift and other limits in service, and fatigue. Prestress and lightweight concrete are not covered.</source>
        <translation>Não verificados em nenhum pilar: nós com vigas e lajes, ancoragem das barras, deslocamentos laterais e demais estados-limites de serviço, e fadiga. Protensão e concreto leve não são abrangidos.</translation>
    </message>
    <message>
        <source>The utilisation is 1/k_u, where k_u times the loads, with second-order effects computed again, is the most that the column carries. A column passes if it is at most 1, every requirement is met and the method applies. Where a code&apos;s limit on second-order moments comes first, the same ratio to that limit follows it, and must be at most 1 too.</source>
        <translation>A utilização é 1/k_u, em que k_u vezes as cargas, com os efeitos de 2ª ordem recalculados, é o máximo a que o pilar resiste. O pilar passa se ela for no máximo 1, todos os requisitos forem atendidos e o método for aplicável. Quando o limite da norma para os momentos de 2ª ordem vem antes, a mesma razão para esse limite vem a seguir, e também deve ser no máximo 1.</translation>
    </message>
    <message>
        <source>advanced only {advanced}</source>
        <translation>avançado só {advanced}</translation>
    </message>
    <message>
        <source>{column}: takes the answer on torsion, sway, SDS or the frame</source>
        <translation>{column}: recebe a resposta sobre torção, deslocabilidade, SDS ou pórtico</translation>
    </message>
    <message>
        <source>Whether the frame is braced, or sways with forces of second order (P-Δ) or of first order</source>
        <translation>Se a estrutura é de nós fixos, ou de nós móveis com esforços de 2ª ordem (P-Δ) ou de 1ª ordem</translation>
    </message>
    <message>
        <source>Multiply characteristic combinations, as by 1.4. With 1, they are design loads as they stand</source>
        <translation>Majora combinações características, por exemplo por 1,4. Com 1, elas já são cargas de cálculo</translation>
    </message>
    <message>
        <source>{question} Their columns will need input. Multiply characteristic combinations with --factor, such as --factor 1.4, or take them as design loads with --factor 1.</source>
        <translation>{question} Faltarão dados aos seus pilares. Majore combinações características com --factor, como --factor 1.4, ou tome-as como cargas de cálculo com --factor 1.</translation>
    </message>
    <message>
        <source>{question} New columns are taken as braced, and keep a warning. Answer with --sway braced, --sway second-order if the forces include P-Δ, or --sway first-order.</source>
        <translation>{question} Os pilares novos são considerados de nós fixos e ficam com um aviso. Responda com --sway braced, --sway second-order se os esforços incluem P-Δ, ou --sway first-order.</translation>
    </message>
    <message>
        <source>{question} If they are characteristic combinations, multiply them with --factor, such as --factor 1.4.</source>
        <translation>{question} Se forem combinações características, majore-as com --factor, como --factor 1.4.</translation>
    </message>
    <message>
        <source>{question} If x runs along the member, as in the Eurocodes, use --member-axis x.</source>
        <translation>{question} Se x é o eixo da barra, como nos Eurocódigos, use --member-axis x.</translation>
    </message>
    <message>
        <source>The table may have wind or earthquake loads, and the import took this column as braced. If the frame sways, its moments may lack the second-order effects of the drift. Give its supports, or import again and answer.</source>
        <translation>A tabela pode ter vento ou sismo, e a importação considerou este pilar de nós fixos. Se a estrutura for de nós móveis, seus momentos podem não conter os efeitos globais de 2ª ordem. Informe a vinculação, ou importe de novo e responda.</translation>
    </message>
    <message>
        <source>Every load is named as a fire or accidental combination, as {load} is. Add the ordinary ultimate combinations, or rename those that are.</source>
        <translation>Todas as cargas têm nome de combinação de incêndio ou excepcional, como {load}. Acrescente as combinações últimas normais ou renomeie as que o forem.</translation>
    </message>
    <message>
        <source>The advanced method may give it more time than the tables.</source>
        <translation>O método avançado pode dar-lhe mais tempo que as tabelas.</translation>
    </message>
    <message>
        <source>The ends of a round tie overlap by at least {overlap}, and each hooks round a bar. Turn the overlap from one tie to the next.</source>
        <translation>As pontas do estribo circular se sobrepõem em pelo menos {overlap}, cada uma com gancho em torno de uma barra. Gire a sobreposição de um estribo para o seguinte.</translation>
    </message>
    <message>
        <source>the table may have wind or earthquake loads, and nothing says whether the frame sways.</source>
        <translation>a tabela pode ter vento ou sismo, e nada diz se a estrutura é de nós móveis.</translation>
    </message>
    <message>
        <source>all but these: {columns}</source>
        <translation>todos, exceto estes: {columns}</translation>
    </message>
    <message>
        <source>Passes that a more exact method does not confirm</source>
        <translation>Aprovações que um método mais exato não confirma</translation>
    </message>
    <message>
        <source>A text file&apos;s encoding, such as UTF-8; detected by default</source>
        <translation>A codificação de um arquivo de texto, como UTF-8; por padrão, é detectada</translation>
    </message>
    <message>
        <source>Lines and storeys in doubt</source>
        <translation>Prumadas e pavimentos em dúvida</translation>
    </message>
    <message>
        <source>Each column was checked as entered, but these put its length or its place in doubt.</source>
        <translation>Cada pilar foi verificado como foi informado, mas o que segue põe em dúvida seu comprimento ou sua posição.</translation>
    </message>
    <message>
        <source>The strength fails under {count} of the {all} listed combinations. Only the worst few have a finding.</source>
        <translation>A resistência não é atendida em {count} das {all} combinações listadas. Só as piores são comentadas.</translation>
    </message>
    <message>
        <source>Lap the thickest bars over at least {limit}. Where they meet thicker bars of another storey, the lap of those holds.</source>
        <translation>Dê às barras mais grossas um traspasse de pelo menos {limit}. Onde elas encontram barras mais grossas de outro lance, vale o traspasse destas.</translation>
    </message>
    <message>
        <source>The code allows at most {share} of steel, or {limit}, and even with its bars where the heaviest layout has them this section needs about {needed}.</source>
        <translation>A norma admite no máximo {share} de armadura, ou {limit}, e, mesmo com as barras onde ficam no arranjo mais pesado, esta seção precisa de cerca de {needed}.</translation>
    </message>
    <message>
        <source>In a braced plane the frame is taken not to sway. Nothing is added to the loads for the building&apos;s own second-order effects or its lean.</source>
        <translation>No plano biapoiado, a estrutura é considerada de nós fixos. Nada se acrescenta às cargas pelos efeitos globais de 2ª ordem nem pelo desaprumo do edifício.</translation>
    </message>
    <message>
        <source>in each, {storeys}</source>
        <translation>em cada uma, {storeys}</translation>
    </message>
    <message>
        <source>Passes, at a utilisation of up to {ratio}; second-order limit {limit}. See the notes below.</source>
        <translation>Atende, com utilização de até {ratio}; limite de 2ª ordem {limit}. Veja as notas abaixo.</translation>
    </message>
    <message>
        <source>second-order limit {ratio} under {load}</source>
        <translation>limite de 2ª ordem {ratio} sob {load}</translation>
    </message>
    <message>
        <source>Second-order limit</source>
        <translation>Limite de 2ª ordem</translation>
    </message>
    <message>
        <source>The limit of {code} on second-order effects, at {ratio}, comes before every utilisation that was found.</source>
        <translation>O limite de efeitos de 2ª ordem de {code}, com {ratio}, vem antes de todas as utilizações encontradas.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Design of reinforced-concrete columns</source>
        <translation>Dimensionamento de pilares de concreto armado</translation>
    </message>
    <message>
        <source>A project to open</source>
        <translation>Um projeto a abrir</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::Autosave</name>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Your work is recovered. Save it to keep it.</source>
        <translation>Seu trabalho foi recuperado. Salve-o para mantê-lo.</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Recuperar trabalho não salvo</translation>
    </message>
    <message>
        <source>Prumo stopped before “%1” was saved. Recover it as it was on %2?</source>
        <translation>O Prumo parou antes de “%1” ser salvo. Recuperá-lo como estava em %2?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Mais tarde</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Abrindo o projeto…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::BuildingList</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Show only the columns with this verdict</source>
        <translation>Mostra só os pilares com esta situação</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Pavimento</translation>
    </message>
    <message>
        <source>Show only the columns of this storey</source>
        <translation>Mostra só os pilares deste pavimento</translation>
    </message>
    <message>
        <source>Any verdict</source>
        <translation>Qualquer situação</translation>
    </message>
    <message>
        <source>Not passing</source>
        <translation>Não atendem</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Atendem</translation>
    </message>
    <message>
        <source>Every column</source>
        <translation>Todos os pilares</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>More commands for the selected columns</source>
        <translation>Mais comandos para os pilares selecionados</translation>
    </message>
    <message>
        <source>Shown: %1 of %2</source>
        <translation>Exibidos: %1 de %2</translation>
    </message>
    <message>
        <source>Pass: %1</source>
        <translation>Atendem: %1</translation>
    </message>
    <message>
        <source>Fail: %1</source>
        <translation>Não atendem: %1</translation>
    </message>
    <message>
        <source>Out of scope: %1</source>
        <translation>Fora do escopo: %1</translation>
    </message>
    <message>
        <source>Bad input: %1</source>
        <translation>Dados inválidos: %1</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Na fila: %1</translation>
    </message>
    <message>
        <source>All storeys</source>
        <translation>Todos os pavimentos</translation>
    </message>
    <message>
        <source>Need input: %1</source>
        <translation>Faltam dados: %1</translation>
    </message>
    <message>
        <source>Show only the rows that hold all these words. A check&apos;s name finds those that do not pass it</source>
        <translation>Mostra só as linhas que contêm todas estas palavras. O nome de uma verificação encontra os pilares que não passam nela</translation>
    </message>
</context>
<context>
    <name>prumo::ui::BuildingModel</name>
    <message>
        <source>Waiting</source>
        <translation>Na fila</translation>
    </message>
    <message>
        <source>Section (%1)</source>
        <translation>Seção (%1)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Prumada</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Pav.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilização</translation>
    </message>
    <message>
        <source>Governing</source>
        <translation>Caso crítico</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Rename a column</source>
        <translation>Renomear pilar</translation>
    </message>
    <message>
        <source>Move a column</source>
        <translation>Mover pilar</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Fire (min)</source>
        <translation>Fogo (min)</translation>
    </message>
    <message>
        <source>The minutes that the column stands in fire, of those required. In brackets, those by the advanced method, where it fails a column that the tables pass</source>
        <translation>Os minutos que o pilar resiste ao incêndio, dos requeridos. Entre parênteses, os do método avançado, quando ele reprova um pilar que as tabelas aprovam</translation>
    </message>
</context>
<context>
    <name>prumo::ui::BuildingTasks</name>
    <message>
        <source>Designing</source>
        <translation>Dimensionando</translation>
    </message>
    <message>
        <source>It, or its group, was edited meanwhile.</source>
        <translation>O pilar, ou seu grupo, foi editado nesse meio-tempo.</translation>
    </message>
    <message>
        <source>Columns designed: %1. Left as they were: %2.</source>
        <translation>Pilares dimensionados: %1. Mantidos como estavam: %2.</translation>
    </message>
    <message>
        <source>Design columns</source>
        <translation>Dimensionar pilares</translation>
    </message>
    <message>
        <source>Writing the schedule</source>
        <translation>Gerando o quadro</translation>
    </message>
    <message>
        <source>The schedule is in %1.</source>
        <translation>O quadro está em %1.</translation>
    </message>
    <message>
        <source>Not every column in it passes.</source>
        <translation>Nem todos os seus pilares atendem.</translation>
    </message>
    <message>
        <source>The schedule was not written.</source>
        <translation>O quadro não foi gravado.</translation>
    </message>
    <message>
        <source>%1 passes only with: %2.</source>
        <translation>%1 só atende com: %2.</translation>
    </message>
    <message>
        <source>%1 still needs its section or length given or confirmed.</source>
        <translation>%1 ainda precisa ter a seção ou o comprimento informados ou confirmados.</translation>
    </message>
    <message>
        <source>Resting on something that was not stated: %1.</source>
        <translation>Dependem de algo não declarado: %1.</translation>
    </message>
    <message>
        <source>Its line was edited meanwhile.</source>
        <translation>Sua prumada foi editada nesse meio-tempo.</translation>
    </message>
    <message>
        <source>Some lines are nearly alike: “Share details” gives the price of making them one.</source>
        <translation>Há prumadas quase iguais: “Unificar detalhes” dá o preço de torná-las uma só.</translation>
    </message>
    <message>
        <source>Looking for lines that can share a detail…</source>
        <translation>Procurando prumadas que possam ter um detalhe comum…</translation>
    </message>
    <message>
        <source>No lines can share a detail for the extra steel that the design criteria allow. They must pass, be in no group, and have the same storeys, sections and materials. Lines that are equal already are drawn as one.</source>
        <translation>Não há prumadas a unificar com o aço a mais que os critérios de projeto permitem. Elas devem atender, estar fora de grupos e ter os mesmos pavimentos, seções e materiais. As que já são iguais são desenhadas como uma só.</translation>
    </message>
    <message>
        <source>The lines now share their details.</source>
        <translation>As prumadas foram unificadas.</translation>
    </message>
    <message>
        <source>%1 has lost the cross-ties that were placed by hand.</source>
        <translation>%1 perdeu os grampos colocados à mão.</translation>
    </message>
    <message>
        <source>Use the advanced method</source>
        <translation>Usar o método avançado</translation>
    </message>
    <message>
        <source>Columns given the advanced method in fire: %1. Designing them again…</source>
        <translation>Pilares que passaram ao método avançado de incêndio: %1. Dimensionando-os de novo…</translation>
    </message>
    <message>
        <source>Not passed by the tabulated method in fire: %1.</source>
        <translation>Não aprovados pelo método tabular em incêndio: %1.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::BuildingView</name>
    <message>
        <source>Column schedule</source>
        <translation>Quadro de pilares</translation>
    </message>
    <message>
        <source>schedule</source>
        <translation>quadro</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation>Pastas de trabalho (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Arquivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>DXF files (*.dxf)</source>
        <translation>Arquivos DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Memorial</source>
        <translation>Memorial</translation>
    </message>
    <message>
        <source>memorial</source>
        <translation>memorial</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Word files (*.docx)</source>
        <translation>Arquivos do Word (*.docx)</translation>
    </message>
    <message>
        <source>&amp;Check all</source>
        <translation>&amp;Verificar todos</translation>
    </message>
    <message>
        <source>Check every column again</source>
        <translation>Verifica de novo todos os pilares</translation>
    </message>
    <message>
        <source>Design a&amp;ll</source>
        <translation>Dimensionar &amp;todos</translation>
    </message>
    <message>
        <source>&amp;Schedule…</source>
        <translation>&amp;Quadro…</translation>
    </message>
    <message>
        <source>Write the schedule of every column, with quantities, as XLSX, CSV or DXF</source>
        <translation>Grava o quadro de todos os pilares, com quantitativos, em XLSX, CSV ou DXF</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Stop the work in the background; no column changes</source>
        <translation>Interrompe o trabalho em segundo plano; nenhum pilar é alterado</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Give the selected columns the same values</source>
        <translation>Atribui os mesmos valores aos pilares selecionados</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Dimensionar</translation>
    </message>
    <message>
        <source>Group…</source>
        <translation>Agrupar…</translation>
    </message>
    <message>
        <source>Make the selected columns share one reinforcement</source>
        <translation>Faz os pilares selecionados terem a mesma armadura</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Delete the selected columns; Undo brings them back</source>
        <translation>Exclui os pilares selecionados; Desfazer os restaura</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>Desagrupar</translation>
    </message>
    <message>
        <source>Take the selected columns out of their groups; they keep their bars</source>
        <translation>Retira os pilares selecionados de seus grupos; eles mantêm suas barras</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Add a copy of each selected column</source>
        <translation>Adiciona uma cópia de cada pilar selecionado</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Rename the selected columns by a pattern</source>
        <translation>Renomeia os pilares selecionados segundo um padrão</translation>
    </message>
    <message>
        <source>Memorial of the selection…</source>
        <translation>Memorial da seleção…</translation>
    </message>
    <message>
        <source>Write one memorial for the selected columns</source>
        <translation>Gera um único memorial para os pilares selecionados</translation>
    </message>
    <message>
        <source>Schedule of the selection…</source>
        <translation>Quadro da seleção…</translation>
    </message>
    <message>
        <source>Write the schedule of the selected columns</source>
        <translation>Grava o quadro dos pilares selecionados</translation>
    </message>
    <message>
        <source>Edit columns</source>
        <translation>Editar pilares</translation>
    </message>
    <message>
        <source>Rename columns</source>
        <translation>Renomear pilares</translation>
    </message>
    <message>
        <source>The new name. It may hold {name}, {line}, {storey},
and {n}, which counts from 1 in the order shown.</source>
        <translation>O novo nome. Pode conter {name} (nome), {line} (prumada), {storey} (pavimento)
e {n}, que conta a partir de 1 na ordem mostrada.</translation>
    </message>
    <message>
        <source>Group columns</source>
        <translation>Agrupar pilares</translation>
    </message>
    <message>
        <source>The group&apos;s name. A new group takes the bars of the column with the most steel;
an existing one keeps its own.</source>
        <translation>O nome do grupo. Um grupo novo recebe as barras do pilar mais armado;
um grupo existente mantém as suas.</translation>
    </message>
    <message>
        <source>Confirm the sections and lengths</source>
        <translation>Confirmar seções e comprimentos</translation>
    </message>
    <message>
        <source>Take the sections and lengths that an import chose as the right ones</source>
        <translation>Tomar como corretos as seções e os comprimentos que uma importação escolheu</translation>
    </message>
    <message>
        <source>Design the selected columns with the rest of their groups and, under design criteria, of their lines</source>
        <translation>Dimensionar os pilares selecionados com o restante de seus grupos e, havendo critérios de projeto, de suas prumadas</translation>
    </message>
    <message>
        <source>Give every column the best bars and ties that pass; Undo takes them back</source>
        <translation>Dar a cada pilar as melhores barras e estribos que atendem; Desfazer os retira</translation>
    </message>
    <message>
        <source>S&amp;hare details…</source>
        <translation>U&amp;nificar detalhes…</translation>
    </message>
    <message>
        <source>Give one detail to the lines that can share it for little steel</source>
        <translation>Dar um só detalhe às prumadas que podem tê-lo com pouco aço a mais</translation>
    </message>
</context>
<context>
    <name>prumo::ui::BulkEditDialog</name>
    <message>
        <source>Edit the selected columns (%1)</source>
        <translation>Editar os pilares selecionados (%1)</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>inalterado</translation>
    </message>
    <message>
        <source>Options of %1</source>
        <translation>Opções: %1</translation>
    </message>
    <message>
        <source>What to edit</source>
        <translation>O que editar</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Aplicar a</translation>
    </message>
    <message>
        <source>The loads that this page changes, in each selected column</source>
        <translation>As cargas que esta página altera, em cada pilar selecionado</translation>
    </message>
    <message>
        <source>Every load</source>
        <translation>Todas as cargas</translation>
    </message>
    <message>
        <source>Kind: %1</source>
        <translation>Tipo: %1</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nome: %1</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>Incêndio</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>Limpar: %1</translation>
    </message>
    <message>
        <source>Remove the columns&apos; own fire. They take the project&apos;s, if it has one</source>
        <translation>Remove o incêndio próprio dos pilares. Eles recebem o do projeto, se houver</translation>
    </message>
    <message>
        <source>Give the columns the project&apos;s value, or else the default</source>
        <translation>Dá aos pilares o valor do projeto ou, na falta dele, o padrão</translation>
    </message>
    <message>
        <source>The faces that the fire heats, of rectangles only</source>
        <translation>As faces aquecidas pelo incêndio, só de retângulos</translation>
    </message>
    <message>
        <source>all four</source>
        <translation>as quatro</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>só %1</translation>
    </message>
    <message>
        <source>Lengths in fire: 0.5·l, or 0.7·l at the top of a line</source>
        <translation>Comprimentos: 0,5·l, ou 0,7·l no último lance</translation>
    </message>
    <message>
        <source>Shorter lengths in fire</source>
        <translation>Comprimentos menores em incêndio</translation>
    </message>
    <message>
        <source>For continuous columns of a braced building whose storeys are separate fire compartments, and for more than 30 minutes. A column in no line takes 0.7·l</source>
        <translation>Para pilares contínuos de edifício contraventado, com andares compartimentados, e para mais de 30 minutos. Um pilar sem prumada recebe 0,7·l</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Sismo</translation>
    </message>
    <message>
        <source>Only for braced columns with more than 30 minutes of fire, under a code that allows it.</source>
        <translation>Só para pilares contraventados com TRRF acima de 30 minutos, em norma que o permita.</translation>
    </message>
    <message>
        <source>Only for rectangles that have a required time in fire.</source>
        <translation>Só para seções retangulares com TRRF informado.</translation>
    </message>
    <message>
        <source>Their code does not read it on the chosen loads, which are of another kind.</source>
        <translation>A norma do pilar não usa esse valor nas cargas escolhidas, que são de outro tipo.</translation>
    </message>
    <message>
        <source>They have none of the chosen loads.</source>
        <translation>Esses pilares não têm nenhuma das cargas escolhidas.</translation>
    </message>
    <message>
        <source>any of the %1 columns</source>
        <translation>nenhum dos %1 pilares</translation>
    </message>
    <message>
        <source>%1: %2 Not given to %3.</source>
        <translation>%1: %2 Não se aplica a %3.</translation>
    </message>
    <message>
        <source>Apply the rest</source>
        <translation>Aplicar o restante</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ChartPage</name>
    <message>
        <source>Chart</source>
        <translation>Ábaco</translation>
    </message>
    <message>
        <source>Bending in one plane, or in both at a fixed ν</source>
        <translation>Flexão em um plano, ou nos dois com ν fixo</translation>
    </message>
    <message>
        <source>Design chart</source>
        <translation>Ábaco de dimensionamento</translation>
    </message>
    <message>
        <source>ν–μ–ω, about x</source>
        <translation>ν–μ–ω, em torno de x</translation>
    </message>
    <message>
        <source>ν–μ–ω, about y</source>
        <translation>ν–μ–ω, em torno de y</translation>
    </message>
    <message>
        <source>μx–μy, at a fixed ν</source>
        <translation>μx–μy, com ν fixo</translation>
    </message>
    <message>
        <source>Axial ratio ν</source>
        <translation>Normal reduzida ν</translation>
    </message>
    <message>
        <source>A design chart needs a valid column with bars.</source>
        <translation>Um ábaco exige um pilar válido, com barras.</translation>
    </message>
    <message>
        <source>ν–μ–ω, governing plane</source>
        <translation>ν–μ–ω, plano crítico</translation>
    </message>
    <message>
        <source>The axial force over the concrete&apos;s area and strength. Leave it empty for that of the governing load</source>
        <translation>A força normal dividida pela área e pela resistência do concreto. Deixe em branco para usar a da combinação crítica</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CheckChoices</name>
    <message>
        <source>Code</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>The design code that this column is checked by</source>
        <translation>A norma pela qual este pilar é verificado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>How second-order effects are found for this column</source>
        <translation>Como os efeitos de 2ª ordem são calculados neste pilar</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Alterar o método</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>Auto: %1</translation>
    </message>
    <message>
        <source>Change the code</source>
        <translation>Alterar a norma</translation>
    </message>
    <message>
        <source>The units of the window. Those that a project opens in are among its settings</source>
        <translation>As unidades da janela. As unidades com que um projeto abre ficam nas suas configurações</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ColumnForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>Alterar “%1”</translation>
    </message>
    <message>
        <source>Find the creep coefficient from humidity, age and size</source>
        <translation>Calcular o coeficiente de fluência a partir da umidade, da idade e das dimensões</translation>
    </message>
    <message>
        <source>Options of %1</source>
        <translation>Opções: %1</translation>
    </message>
    <message>
        <source>Worked out by the helper beside it. Click to type over it, and drop the helper&apos;s inputs</source>
        <translation>Calculado pelo assistente ao lado. Clique para digitar outro valor e descartar os dados do assistente</translation>
    </message>
    <message>
        <source>Type over “%1”</source>
        <translation>Digitar sobre “%1”</translation>
    </message>
    <message>
        <source>default</source>
        <translation>padrão</translation>
    </message>
    <message>
        <source>Take the project&apos;s value</source>
        <translation>Usar o valor do projeto</translation>
    </message>
    <message>
        <source>This column has its own value. Click to take the project&apos;s: %1</source>
        <translation>Este pilar tem valor próprio. Clique para usar o do projeto: %1</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Choose the strength by its name</source>
        <translation>Escolha a resistência pelo nome</translation>
    </message>
    <message>
        <source>no class</source>
        <translation>sem classe</translation>
    </message>
    <message>
        <source>Find the effective length about %1 from the beams and columns at each end</source>
        <translation>Calcular o comprimento equivalente em torno de %1 a partir das vigas e dos pilares de cada extremidade</translation>
    </message>
    <message>
        <source>Work it out, about %1, from a table of floors</source>
        <translation>Calcular, em torno de %1, a partir de uma tabela de pavimentos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ColumnList</name>
    <message>
        <source>Columns</source>
        <translation>Pilares</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ColumnTreeModel</name>
    <message>
        <source>Rename a column</source>
        <translation>Renomear um pilar</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ColumnsDialog</name>
    <message>
        <source>Columns to include</source>
        <translation>Pilares a incluir</translation>
    </message>
    <message>
        <source>Tick the columns to include</source>
        <translation>Marque os pilares a incluir</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Todos</translation>
    </message>
    <message>
        <source>Tick every column</source>
        <translation>Marca todos os pilares</translation>
    </message>
    <message>
        <source>Only the &amp;highlighted</source>
        <translation>Só os &amp;destacados</translation>
    </message>
    <message>
        <source>Tick the highlighted columns, and no others</source>
        <translation>Marca os pilares destacados, e nenhum outro</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CombinationDialog</name>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>It leads the sum wherever that is shown</source>
        <translation>Precede a soma onde quer que ela apareça</translation>
    </message>
    <message>
        <source>It is checked as it stands, beside the code&apos;s. A negative factor reverses a load.</source>
        <translation>É verificada tal como está, ao lado das da norma. Um coeficiente negativo inverte a carga.</translation>
    </message>
    <message>
        <source>Own combination</source>
        <translation>Combinação própria</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>Factor of %1</source>
        <translation>Coeficiente de %1</translation>
    </message>
    <message>
        <source>Left empty, the load does not act</source>
        <translation>Em branco, a carga não atua</translation>
    </message>
    <message>
        <source>Give at least one load a factor.</source>
        <translation>Dê um coeficiente a pelo menos uma carga.</translation>
    </message>
    <message>
        <source>Two of these loads have the same name. Rename one first.</source>
        <translation>Duas destas cargas têm o mesmo nome. Renomeie uma delas antes.</translation>
    </message>
    <message>
        <source>A spectrum is tried with every sign.</source>
        <translation>Um espectro é verificado com todos os sinais.</translation>
    </message>
    <message>
        <source>An earthquake acts only in the sense that you give it.</source>
        <translation>O sismo atua apenas no sentido informado.</translation>
    </message>
    <message>
        <source>Nothing is added to these factors: no ρ, no vertical earthquake.</source>
        <translation>Nada é somado a estes coeficientes: nem ρ, nem o sismo vertical.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CombinationsTable</name>
    <message>
        <source>Combinations</source>
        <translation>Combinações</translation>
    </message>
    <message>
        <source>Switch off or on</source>
        <translation>Desligar ou ligar</translation>
    </message>
    <message>
        <source>Leave the selected combination out of the verdict, or take it in again</source>
        <translation>Deixa a combinação selecionada fora da verificação, ou volta a incluí-la</translation>
    </message>
    <message>
        <source>Add a combination…</source>
        <translation>Adicionar combinação…</translation>
    </message>
    <message>
        <source>Add a combination of your own, of loads that are not yet factored</source>
        <translation>Adiciona uma combinação própria, de cargas ainda não ponderadas</translation>
    </message>
    <message>
        <source>Edit the combination…</source>
        <translation>Editar a combinação…</translation>
    </message>
    <message>
        <source>Edit the selected combination of your own</source>
        <translation>Edita a combinação própria selecionada</translation>
    </message>
    <message>
        <source>Remove the combination</source>
        <translation>Remover a combinação</translation>
    </message>
    <message>
        <source>Remove the selected combination of your own</source>
        <translation>Remove a combinação própria selecionada</translation>
    </message>
    <message>
        <source>Switch a combination on</source>
        <translation>Ligar combinação</translation>
    </message>
    <message>
        <source>Switch a combination off</source>
        <translation>Desligar combinação</translation>
    </message>
    <message>
        <source>Add a combination</source>
        <translation>Adicionar combinação</translation>
    </message>
    <message>
        <source>Edit a combination</source>
        <translation>Editar combinação</translation>
    </message>
    <message>
        <source>Remove a combination</source>
        <translation>Remover combinação</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ComparisonControls</name>
    <message>
        <source>Every method</source>
        <translation>Todos os métodos</translation>
    </message>
    <message>
        <source>Compare each method of each code, not only the column&apos;s own or the automatic one.</source>
        <translation>Compara todos os métodos de cada norma, e não só o do pilar ou o automático.</translation>
    </message>
    <message>
        <source>Governing</source>
        <translation>Caso crítico</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>Plane of bending</source>
        <translation>Plano de flexão</translation>
    </message>
    <message>
        <source>The plane of bending that the plots and the table show.</source>
        <translation>O plano de flexão mostrado nos gráficos e na tabela.</translation>
    </message>
    <message>
        <source>Editions</source>
        <translation>Edições</translation>
    </message>
    <message>
        <source>Set the editions of the column&apos;s code side by side, and say what the newest costs.</source>
        <translation>Põe lado a lado as edições da norma do pilar e diz quanto custa a mais nova.</translation>
    </message>
    <message>
        <source>Divide forces by the concrete&apos;s area and unfactored strength, and moments also by the depth, the same for every code.</source>
        <translation>Divide as forças por Ac·fck e os momentos por Ac·h·fck, igualmente para todas as normas.</translation>
    </message>
    <message>
        <source>Codes to compare</source>
        <translation>Normas a comparar</translation>
    </message>
    <message>
        <source>Choose the codes and editions. The column&apos;s own is always the reference.</source>
        <translation>Escolha as normas e edições. A do próprio pilar é sempre a referência.</translation>
    </message>
    <message>
        <source>Editions of %1</source>
        <translation>Edições de %1</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ComparisonTable</name>
    <message>
        <source>The codes side by side</source>
        <translation>As normas lado a lado</translation>
    </message>
    <message>
        <source>Each code&apos;s governing combination. Differences in percent are from the first column. β is by FORM, with the steel that the code asks for, and needs permanent or live loads.</source>
        <translation>A combinação crítica de cada norma. As diferenças percentuais são em relação à primeira coluna. β é calculado pelo FORM, com a armadura que a norma exige, e requer cargas permanentes ou acidentais.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ComparisonView</name>
    <message>
        <source>The codes could not be compared: %1</source>
        <translation>Não foi possível comparar as normas: %1</translation>
    </message>
    <message>
        <source>The codes&apos; interaction diagrams</source>
        <translation>Os diagramas de interação das normas</translation>
    </message>
    <message>
        <source>Where each total moment comes from</source>
        <translation>De onde vem cada momento total</translation>
    </message>
    <message>
        <source>Why the codes differ</source>
        <translation>Por que as normas diferem</translation>
    </message>
    <message>
        <source>What each difference between the codes adds to the section utilisation, the largest first.</source>
        <translation>Quanto cada diferença entre as normas acrescenta à utilização da seção, da maior para a menor.</translation>
    </message>
    <message>
        <source>There is no comparison until the input is mended.

%1</source>
        <translation>Não há comparação até que os dados sejam corrigidos.

%1</translation>
    </message>
    <message>
        <source>Choose another code to compare with.</source>
        <translation>Escolha outra norma para comparar.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CoordinatesModel</name>
    <message>
        <source>hole %1: %2</source>
        <translation>furo %1: %2</translation>
    </message>
    <message>
        <source>Move a vertex</source>
        <translation>Mover vértice</translation>
    </message>
    <message>
        <source>Change the bars&apos; diameter</source>
        <translation>Alterar o diâmetro das barras</translation>
    </message>
    <message>
        <source>Move bars</source>
        <translation>Mover barras</translation>
    </message>
    <message>
        <source>Bar
size</source>
        <translation>Bitola
da barra</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CoordinatesTable</name>
    <message>
        <source>Coordinates of the bars</source>
        <translation>Coordenadas das barras</translation>
    </message>
    <message>
        <source>Coordinates of the vertices</source>
        <translation>Coordenadas dos vértices</translation>
    </message>
    <message>
        <source>The centre and the diameter of each bar; type to change them</source>
        <translation>O centro e o diâmetro de cada barra; digite para alterá-los</translation>
    </message>
    <message>
        <source>The vertices of the outline and of the holes; type to move them</source>
        <translation>Os vértices do contorno e dos furos; digite para movê-los</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CorrelationsModel</name>
    <message>
        <source>Edit a correlation</source>
        <translation>Editar correlação</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CreepDialog</name>
    <message>
        <source>Creep coefficient</source>
        <translation>Coeficiente de fluência</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Umidade relativa</translation>
    </message>
    <message>
        <source>Mean relative humidity of the air, from 40 to 100</source>
        <translation>Umidade relativa média do ar, de 40 a 100</translation>
    </message>
    <message>
        <source>Age at loading, in days</source>
        <translation>Idade ao carregar, em dias</translation>
    </message>
    <message>
        <source>Age of the concrete when the lasting load arrives</source>
        <translation>Idade do concreto quando a carga de longa duração é aplicada</translation>
    </message>
    <message>
        <source>Cement</source>
        <translation>Cimento</translation>
    </message>
    <message>
        <source>How fast the cement hardens</source>
        <translation>A velocidade de endurecimento do cimento</translation>
    </message>
    <message>
        <source>The final creep coefficient of this column&apos;s concrete and section. NBR 6118 has its Table 8.1, in which the cement plays no part; the other codes use Annex B of EN 1992-1-1.</source>
        <translation>O coeficiente de fluência final do concreto e da seção deste pilar. A NBR 6118 tem a Tabela 8.1, em que o cimento não influi; as outras normas usam o anexo B da EN 1992-1-1.</translation>
    </message>
    <message>
        <source>Perimeter open to the air</source>
        <translation>Perímetro exposto ao ar</translation>
    </message>
    <message>
        <source>The share of the perimeter that dries</source>
        <translation>A parcela do perímetro que seca</translation>
    </message>
    <message>
        <source>Neither the humidity nor the share of the perimeter can be above 100 %.</source>
        <translation>Nem a umidade nem a parcela do perímetro podem passar de 100 %.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CriteriaDialog</name>
    <message>
        <source>Design by these criteria</source>
        <translation>Dimensionar por estes critérios</translation>
    </message>
    <message>
        <source>Design criteria</source>
        <translation>Critérios de projeto</translation>
    </message>
    <message>
        <source>Without criteria, each column gets the lightest layout of the code&apos;s catalogue</source>
        <translation>Sem critérios, cada pilar recebe o arranjo mais leve do catálogo da norma</translation>
    </message>
    <message>
        <source>Layouts are then ranked by their cost with labour, and each line gets one arrangement that carries up. No verdict depends on them.</source>
        <translation>Os arranjos são então ordenados pelo custo com mão de obra, e cada prumada recebe um só arranjo, que sobe com ela. Nenhuma verificação depende deles.</translation>
    </message>
    <message>
        <source>&amp;Usual for %1</source>
        <translation>&amp;Usuais da %1</translation>
    </message>
    <message>
        <source>Take what offices that work to this code usually stock and ask for</source>
        <translation>Adotar o que os escritórios que seguem esta norma costumam usar e exigir</translation>
    </message>
    <message>
        <source>Design may use this size; one at least stays ticked</source>
        <translation>O dimensionamento pode usar esta bitola; ao menos uma fica marcada</translation>
    </message>
    <message>
        <source>Change the design criteria</source>
        <translation>Alterar os critérios de projeto</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CurvatureView</name>
    <message>
        <source>Governing axis</source>
        <translation>Eixo crítico</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>At an angle</source>
        <translation>Em um ângulo</translation>
    </message>
    <message>
        <source>Axis of bending</source>
        <translation>Eixo de flexão</translation>
    </message>
    <message>
        <source>The axis that the section is bent about</source>
        <translation>O eixo em torno do qual a seção é fletida</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ângulo</translation>
    </message>
    <message>
        <source>Of the neutral axis, anticlockwise from x; 0 compresses the +y face</source>
        <translation>Da linha neutra, no sentido anti-horário a partir de x; 0 comprime a face +y</translation>
    </message>
    <message>
        <source>Axial force</source>
        <translation>Força normal</translation>
    </message>
    <message>
        <source>Moment against curvature</source>
        <translation>Momento × curvatura</translation>
    </message>
    <message>
        <source>Confined</source>
        <translation>Confinada</translation>
    </message>
    <message>
        <source>The factored axial force; leave it empty for that of the selected load, or with Confined for the largest seismic one</source>
        <translation>A força normal de cálculo; deixe em branco para usar a da carga selecionada ou, com Confinada, a maior das combinações sísmicas</translation>
    </message>
    <message>
        <source>Show the ductility that the ties give, by Mander&apos;s law and with unfactored strengths. It changes no verdict.</source>
        <translation>Mostra a ductilidade que os estribos conferem, pela lei de Mander e com resistências sem minoração. Não altera a verificação.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::CurvePanel</name>
    <message>
        <source>Capacity by each curve</source>
        <translation>Capacidade por cada curva</translation>
    </message>
    <message>
        <source>The code&apos;s own methods come first, and count both planes. The four curves take this plane alone.</source>
        <translation>Os métodos da própria norma vêm primeiro, e consideram os dois planos. As quatro curvas consideram só este.</translation>
    </message>
    <message>
        <source>Values and notes</source>
        <translation>Valores e notas</translation>
    </message>
    <message>
        <source>%1, about %2</source>
        <translation>%1, em torno de %2</translation>
    </message>
    <message>
        <source>Most conservative here: %1</source>
        <translation>Mais conservador aqui: %1</translation>
    </message>
    <message>
        <source>The arrow runs from first order to the total; dots are the other combinations.</source>
        <translation>A seta vai da 1ª ordem ao total; os pontos são as outras combinações.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DesignSettingsPanel</name>
    <message>
        <source>Also search</source>
        <translation>Buscar também</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Valores unitários</translation>
    </message>
    <message>
        <source>C30, per m³</source>
        <translation>C30, por m³</translation>
    </message>
    <message>
        <source>Each MPa more</source>
        <translation>Cada MPa a mais</translation>
    </message>
    <message>
        <source>Steel, per kg</source>
        <translation>Aço, por kg</translation>
    </message>
    <message>
        <source>Formwork, per m²</source>
        <translation>Fôrma, por m²</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>kg CO₂e</source>
        <translation>kg CO₂e</translation>
    </message>
    <message>
        <source>Search %1</source>
        <translation>Buscar %1</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>Menor %1</translation>
    </message>
    <message>
        <source>The least value to try</source>
        <translation>O menor valor a testar</translation>
    </message>
    <message>
        <source>Largest %1</source>
        <translation>Maior %1</translation>
    </message>
    <message>
        <source>The largest value to try</source>
        <translation>O maior valor a testar</translation>
    </message>
    <message>
        <source>Change a rate</source>
        <translation>Alterar valor unitário</translation>
    </message>
    <message>
        <source>4.35 ksi, per yd³</source>
        <translation>4,35 ksi, por yd³</translation>
    </message>
    <message>
        <source>Each ksi more</source>
        <translation>Cada ksi a mais</translation>
    </message>
    <message>
        <source>Steel, per lb</source>
        <translation>Aço, por lb</translation>
    </message>
    <message>
        <source>Formwork, per ft²</source>
        <translation>Fôrma, por ft²</translation>
    </message>
    <message>
        <source>Try each width, or a circle&apos;s diameter, in steps of %1</source>
        <translation>Testa cada largura, ou diâmetro de círculo, em passos de %1</translation>
    </message>
    <message>
        <source>Try each depth, in steps of %1</source>
        <translation>Testa cada altura, em passos de %1</translation>
    </message>
    <message>
        <source>Try each strength of concrete, in steps of %1</source>
        <translation>Testa cada resistência do concreto, em passos de %1</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DesignView</name>
    <message>
        <source>&amp;Apply this layout</source>
        <translation>Ap&amp;licar este arranjo</translation>
    </message>
    <message>
        <source>Layouts that pass</source>
        <translation>Arranjos que atendem</translation>
    </message>
    <message>
        <source>Apply this layout</source>
        <translation>Aplicar este arranjo</translation>
    </message>
    <message>
        <source>Give the column these bars and ties; Undo brings the old ones back</source>
        <translation>Dá ao pilar estas barras e estribos; Desfazer restaura os anteriores</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>This layout is in use</source>
        <translation>Este arranjo está em uso</translation>
    </message>
    <message>
        <source>Apply a layout</source>
        <translation>Aplicar arranjo</translation>
    </message>
    <message>
        <source>Design the whole &amp;line</source>
        <translation>Dimensionar toda a &amp;prumada</translation>
    </message>
    <message>
        <source>Design the whole line</source>
        <translation>Dimensionar toda a prumada</translation>
    </message>
    <message>
        <source>Give every storey of this line one arrangement that carries up; Undo brings the old bars back</source>
        <translation>Dar a todos os lances desta prumada um só arranjo, que sobe com ela; Desfazer devolve as barras anteriores</translation>
    </message>
    <message>
        <source>C&amp;riteria…</source>
        <translation>C&amp;ritérios…</translation>
    </message>
    <message>
        <source>Design criteria</source>
        <translation>Critérios de projeto</translation>
    </message>
    <message>
        <source>The sizes in stock, and what else the office asks of a design</source>
        <translation>As bitolas em uso e o que mais o escritório exige de um dimensionamento</translation>
    </message>
    <message>
        <source>None: any size of the code&apos;s catalogue, the lightest first, each column on its own.</source>
        <translation>Nenhum: qualquer bitola do catálogo da norma, o mais leve primeiro, cada pilar por si.</translation>
    </message>
    <message>
        <source>Layouts that pass every check, the best first; double-click one to apply it</source>
        <translation>Arranjos que passam em todas as verificações, o melhor primeiro; clique duas vezes em um para aplicá-lo</translation>
    </message>
    <message>
        <source>Use the advanced method</source>
        <translation>Usar o método avançado</translation>
    </message>
    <message>
        <source>The tabulated method in fire does not cover this column; Undo brings it back</source>
        <translation>O método tabular de incêndio não abrange este pilar; Desfazer volta a ele</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DiagramControls</name>
    <message>
        <source>Reduced</source>
        <translation>Reduzida</translation>
    </message>
    <message>
        <source>Draw the slender column&apos;s reduced envelope: the first-order forces that it just carries.</source>
        <translation>Traça a envoltória reduzida do pilar esbelto: os maiores esforços de 1ª ordem a que ele resiste.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>De cálculo</translation>
    </message>
    <message>
        <source>Unfactored</source>
        <translation>Sem minorar</translation>
    </message>
    <message>
        <source>Strengths</source>
        <translation>Resistências</translation>
    </message>
    <message>
        <source>Draw the strength with the code&apos;s partial factors or φ, or without them. The loads and the verdict stay those of the design.</source>
        <translation>Traça a resistência com ou sem os coeficientes de ponderação (ou φ) da norma. As cargas e a situação continuam sendo as de cálculo.</translation>
    </message>
    <message>
        <source>Factor on EI</source>
        <translation>Fator sobre EI</translation>
    </message>
    <message>
        <source>P–M(NL) takes this factor times Eci·Ic, from 0.05 to 2. No check uses it.</source>
        <translation>P–M(NL) usa este fator vezes Eci·Ic, de 0,05 a 2. Nenhuma verificação o utiliza.</translation>
    </message>
    <message>
        <source>EI ×</source>
        <translation>EI ×</translation>
    </message>
    <message>
        <source>The angle of the N–M cut, from +Mx towards +My.</source>
        <translation>O ângulo do corte N–M, de +Mx para +My.</translation>
    </message>
    <message>
        <source>Angle of the cut</source>
        <translation>Ângulo do corte</translation>
    </message>
    <message>
        <source>Angle of the cut, in degrees</source>
        <translation>Ângulo do corte, em graus</translation>
    </message>
    <message>
        <source>Follow the load</source>
        <translation>Seguir a carga</translation>
    </message>
    <message>
        <source>Keep the cut through the worst section of the selected load.</source>
        <translation>Mantém o corte passando pela pior seção da carga selecionada.</translation>
    </message>
    <message>
        <source>Plane of bending</source>
        <translation>Plano de flexão</translation>
    </message>
    <message>
        <source>The plane that governs the selected combination, or one of your choice</source>
        <translation>O plano crítico da combinação selecionada, ou um à sua escolha</translation>
    </message>
    <message>
        <source>Governing plane</source>
        <translation>Plano crítico</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Inteiro</translation>
    </message>
    <message>
        <source>Show both senses of the moment, and tension.</source>
        <translation>Mostra os dois sentidos do momento, e a tração.</translation>
    </message>
    <message>
        <source>Four curves</source>
        <translation>Quatro curvas</translation>
    </message>
    <message>
        <source>Draw P–M(L), P–M(NL) and NBR 6118&apos;s curvature and stiffness formulas in this plane. Without them, each method of the column&apos;s code is drawn.</source>
        <translation>Desenha P–M(L), P–M(NL) e as fórmulas de curvatura e de rigidez da NBR 6118 neste plano. Sem elas, desenha-se cada método da norma do pilar.</translation>
    </message>
    <message>
        <source>Add a factored load</source>
        <translation>Adicionar carga de cálculo</translation>
    </message>
    <message>
        <source>Add a factored load, then drag it into place. A double click on the diagram adds one there.</source>
        <translation>Adiciona uma carga de cálculo, para arrastar até o lugar. Um clique duplo no diagrama adiciona uma nesse ponto.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DiagramStage</name>
    <message>
        <source>&amp;Maximise the diagram</source>
        <translation>&amp;Maximizar o diagrama</translation>
    </message>
    <message>
        <source>Give the diagram the whole window, or bring the other panels back</source>
        <translation>Dá a janela inteira ao diagrama, ou traz de volta os outros painéis</translation>
    </message>
    <message>
        <source>Diagram in its own &amp;window</source>
        <translation>Diagrama em &amp;janela própria</translation>
    </message>
    <message>
        <source>Put the diagram in a window of its own, on a second screen if there is one</source>
        <translation>Põe o diagrama em uma janela própria, na segunda tela se houver</translation>
    </message>
    <message>
        <source>Diagram – Prumo</source>
        <translation>Diagrama – Prumo</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DiagramView</name>
    <message>
        <source>The diagram could not be drawn: %1</source>
        <translation>Não foi possível traçar o diagrama: %1</translation>
    </message>
    <message>
        <source>There is no diagram until the input is mended.

%1</source>
        <translation>Não há diagrama até que os dados sejam corrigidos.

%1</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to turn the surface. Plus and minus zoom, and Home resets.</source>
        <translation>Arraste ou use as setas para girar a superfície. Mais e menos ajustam o zoom, e Home restaura a vista.</translation>
    </message>
    <message>
        <source>Move a load</source>
        <translation>Mover carga</translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation>Adicionar carga</translation>
    </message>
    <message>
        <source>Interaction diagram</source>
        <translation>Diagrama de interação</translation>
    </message>
    <message>
        <source>&amp;Add a factored load here</source>
        <translation>&amp;Adicionar carga de cálculo aqui</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DrawingsView</name>
    <message>
        <source>Drawing the sheets…</source>
        <translation>Desenhando as pranchas…</translation>
    </message>
    <message>
        <source>The sheets could not be drawn: %1</source>
        <translation>Não foi possível desenhar as pranchas: %1</translation>
    </message>
    <message>
        <source>Title block…</source>
        <translation>Carimbo…</translation>
    </message>
    <message>
        <source>Lines to draw</source>
        <translation>Prumadas a desenhar</translation>
    </message>
    <message>
        <source>The lines that are drawn here, and exported from here</source>
        <translation>As prumadas desenhadas aqui, e exportadas daqui</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>Todas as prumadas</translation>
    </message>
    <message>
        <source>Current line</source>
        <translation>Prumada atual</translation>
    </message>
    <message>
        <source>Sheet to show</source>
        <translation>Prancha a mostrar</translation>
    </message>
    <message>
        <source>The sheet that is shown, with the lines on it</source>
        <translation>A prancha mostrada, com as prumadas que contém</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Show the whole sheet</source>
        <translation>Mostrar a prancha inteira</translation>
    </message>
    <message>
        <source>Title block</source>
        <translation>Carimbo</translation>
    </message>
    <message>
        <source>The project has no columns to draw.</source>
        <translation>O projeto não tem pilares para desenhar.</translation>
    </message>
    <message>
        <source>Sheet %1 of %2: %3</source>
        <translation>Prancha %1 de %2: %3</translation>
    </message>
</context>
<context>
    <name>prumo::ui::DxfImportDialog</name>
    <message>
        <source>Import a section from DXF</source>
        <translation>Importar seção de DXF</translation>
    </message>
    <message>
        <source>Preview of the section</source>
        <translation>Prévia da seção</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Replace the current column&apos;s section with this one</source>
        <translation>Substitui a seção do pilar atual por esta</translation>
    </message>
    <message>
        <source>&amp;Unit of the drawing</source>
        <translation>&amp;Unidade do desenho</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>Ca&amp;madas</translation>
    </message>
    <message>
        <source>Import the section</source>
        <translation>Importar a seção</translation>
    </message>
    <message>
        <source>Unit of the drawing</source>
        <translation>Unidade do desenho</translation>
    </message>
    <message>
        <source>The length that one unit of the drawing stands for</source>
        <translation>O comprimento que uma unidade do desenho representa</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Polegadas</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pés</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>To be mended here or after the import: %1</source>
        <translation>A corrigir aqui ou após a importação: %1</translation>
    </message>
    <message>
        <source>The file does not state its unit. Choose the one that it was drawn in.</source>
        <translation>O arquivo não informa sua unidade. Escolha aquela em que foi desenhado.</translation>
    </message>
    <message>
        <source>Holes: %1. Bars: %2. Check the dimensions above.</source>
        <translation>Furos: %1. Barras: %2. Confira as dimensões acima.</translation>
    </message>
    <message>
        <source>The drawing has no bars, so the column keeps its own.</source>
        <translation>O desenho não tem barras; o pilar mantém as suas.</translation>
    </message>
    <message>
        <source>Import a section fro&amp;m DXF…</source>
        <translation>Importar seção de &amp;DXF…</translation>
    </message>
    <message>
        <source>Read the current column&apos;s outline, holes and bars from a drawing</source>
        <translation>Lê de um desenho o contorno, os furos e as barras do pilar atual</translation>
    </message>
    <message>
        <source>DXF drawings (*.dxf *.DXF)</source>
        <translation>Desenhos DXF (*.dxf *.DXF)</translation>
    </message>
    <message>
        <source>Untick the layers that hold frames or other drawings. Those that are frozen or switched off in the drawing start unticked</source>
        <translation>Desmarque as camadas com molduras ou outros desenhos. As congeladas ou desligadas no desenho já vêm desmarcadas</translation>
    </message>
    <message>
        <source>Lines that close nothing, splines and other objects that are left out: %1.</source>
        <translation>Linhas que não fecham, splines e outros objetos ignorados: %1.</translation>
    </message>
    <message>
        <source>The bars are %1.</source>
        <translation>As barras são %1.</translation>
    </message>
    <message>
        <source>Closed lines round the bars, taken for ties and left out: %1.</source>
        <translation>Linhas fechadas em volta das barras, tomadas como estribos e ignoradas: %1.</translation>
    </message>
    <message>
        <source>Figures drawn on top of an equal one, counted once: %1.</source>
        <translation>Figuras desenhadas sobre outra igual, contadas uma só vez: %1.</translation>
    </message>
    <message>
        <source>Reading the drawing…</source>
        <translation>Lendo o desenho…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::EffectiveLengthDialog</name>
    <message>
        <source>Effective length about %1</source>
        <translation>Comprimento equivalente em torno de %1</translation>
    </message>
    <message>
        <source>Give the beams that run along %1 and the columns that meet this one; leave empty those that are not there. Depths are in the plane of bending, and lengths between axes.</source>
        <translation>Informe as vigas na direção %1 e os pilares que se ligam a este; deixe em branco os que não existem. As alturas são medidas no plano de flexão, e os comprimentos, entre eixos.</translation>
    </message>
    <message>
        <source>Clear height</source>
        <translation>Altura livre</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Topo</translation>
    </message>
    <message>
        <source>Column above</source>
        <translation>Pilar superior</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Column below</source>
        <translation>Pilar inferior</translation>
    </message>
    <message>
        <source>%1: support</source>
        <translation>%1: vínculo</translation>
    </message>
    <message>
        <source>What holds this end against turning. With no beams it is a pin</source>
        <translation>O que restringe a rotação desta extremidade. Sem vigas, é uma articulação</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>First beam</source>
        <translation>Primeira viga</translation>
    </message>
    <message>
        <source>Second beam</source>
        <translation>Segunda viga</translation>
    </message>
    <message>
        <source>%1, %2: width</source>
        <translation>%1, %2: largura</translation>
    </message>
    <message>
        <source>Across the plane of bending</source>
        <translation>Perpendicular ao plano de flexão</translation>
    </message>
    <message>
        <source>%1, %2: depth</source>
        <translation>%1, %2: altura</translation>
    </message>
    <message>
        <source>In the plane of bending</source>
        <translation>No plano de flexão</translation>
    </message>
    <message>
        <source>%1, %2: length</source>
        <translation>%1, %2: comprimento</translation>
    </message>
    <message>
        <source>Between the axes of its supports</source>
        <translation>Entre os eixos dos apoios</translation>
    </message>
    <message>
        <source>Give each beam or column its width, depth and length, or leave all three empty.</source>
        <translation>Informe a largura, a altura e o comprimento de cada viga ou pilar, ou deixe os três em branco.</translation>
    </message>
    <message>
        <source>Between the faces of the beams or slabs. Left empty, it is the column&apos;s length; typed, it changes as that does</source>
        <translation>Entre as faces das vigas ou lajes. Em branco, é o comprimento do pilar; digitada, varia junto com ele</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ExposedFaces</name>
    <message>
        <source>Face %1</source>
        <translation>Face %1</translation>
    </message>
    <message>
        <source>Whether the fire reaches the face towards %1. At least one face burns</source>
        <translation>Se o fogo atinge a face voltada para %1. Ao menos uma face fica exposta</translation>
    </message>
    <message>
        <source>Change the exposed faces</source>
        <translation>Alterar as faces expostas</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FigureOutput</name>
    <message>
        <source>Picture…</source>
        <translation>Imagem…</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar o gráfico</translation>
    </message>
    <message>
        <source>Export the plot as PNG, SVG or PDF, or its points as CSV</source>
        <translation>Exporta o gráfico em PNG, SVG ou PDF, ou seus pontos em CSV</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Print the plot</source>
        <translation>Imprimir o gráfico</translation>
    </message>
    <message>
        <source>Print the plot on a page of its own</source>
        <translation>Imprime o gráfico em uma página própria</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FigureView</name>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrow keys pan and Home resets. The menu key lists the curves, and copies or exports the plot.</source>
        <translation>Mais e menos ajustam o zoom, as setas deslocam e Home restaura a vista. A tecla de menu lista as curvas e copia ou exporta o gráfico.</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Atualizando…</translation>
    </message>
    <message>
        <source>&amp;Reset view</source>
        <translation>&amp;Restaurar a vista</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>&amp;Copiar imagem</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Exportar em %1…</translation>
    </message>
    <message>
        <source>Plot menu</source>
        <translation>Menu do gráfico</translation>
    </message>
    <message>
        <source>Reset the view, choose the curves, copy or export. The wheel zooms and dragging pans.</source>
        <translation>Restaura a vista, escolhe as curvas, copia ou exporta. A roda do mouse ajusta o zoom, e arrastar desloca a vista.</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar o gráfico</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FindingsView</name>
    <message>
        <source>Findings</source>
        <translation>Ocorrências</translation>
    </message>
    <message>
        <source>Bad input</source>
        <translation>Dado inválido</translation>
    </message>
    <message>
        <source>No findings</source>
        <translation>Sem ocorrências</translation>
    </message>
    <message>
        <source>Every check that was made is met.</source>
        <translation>Todas as verificações feitas são atendidas.</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>À parte</translation>
    </message>
    <message>
        <source>Click a failure to mark its cause and find a cure, or a finding&apos;s kind to see its line in the memorial</source>
        <translation>Clique em uma falha para marcar a causa e buscar a correção, ou no tipo de um aviso para ver sua linha no memorial</translation>
    </message>
    <message>
        <source>Looking for a cure…</source>
        <translation>Buscando uma correção…</translation>
    </message>
    <message>
        <source>Change the marked field.</source>
        <translation>Altere o campo marcado.</translation>
    </message>
    <message>
        <source>Show the cure</source>
        <translation>Ver a correção</translation>
    </message>
    <message>
        <source>In the memorial</source>
        <translation>No memorial</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FireView</name>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Minutes since the fire began</source>
        <translation>Minutos desde o início do incêndio</translation>
    </message>
    <message>
        <source>Axis of bending</source>
        <translation>Eixo de flexão</translation>
    </message>
    <message>
        <source>The plane to draw; both are always analysed together</source>
        <translation>O plano a desenhar; os dois são sempre analisados em conjunto</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturas</translation>
    </message>
    <message>
        <source>Interaction diagram in fire</source>
        <translation>Diagrama de interação no incêndio</translation>
    </message>
    <message>
        <source>Capacity against time</source>
        <translation>Capacidade ao longo do tempo</translation>
    </message>
    <message>
        <source>Deflection against time</source>
        <translation>Deslocamento ao longo do tempo</translation>
    </message>
    <message>
        <source>%1, gas at %2</source>
        <translation>%1, gases a %2</translation>
    </message>
    <message>
        <source>Governing axis</source>
        <translation>Eixo crítico</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>There is no diagram until the input is mended.</source>
        <translation>Não há diagrama até que os dados sejam corrigidos.</translation>
    </message>
    <message>
        <source>Give the column a required time, under Fire in the side bar.</source>
        <translation>Informe o TRRF do pilar em Incêndio, na barra lateral.</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Atualizando…</translation>
    </message>
    <message>
        <source>%1: the column stands %2, of %3 required.</source>
        <translation>%1: o pilar resiste %2, para um TRRF de %3.</translation>
    </message>
    <message>
        <source>%1: the column stands over %2, of %3 required.</source>
        <translation>%1: o pilar resiste mais de %2, para um TRRF de %3.</translation>
    </message>
    <message>
        <source>The advanced method, as a second opinion; the verdict rests on the tables.</source>
        <translation>Método avançado, como segunda opinião; o veredito vem do método tabular.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FirstStartDialog</name>
    <message>
        <source>Code</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>The design code of your new projects</source>
        <translation>A norma dos seus novos projetos</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>The units of your new projects</source>
        <translation>As unidades dos seus novos projetos</translation>
    </message>
    <message>
        <source>Welcome to Prumo</source>
        <translation>Boas-vindas ao Prumo</translation>
    </message>
    <message>
        <source>&lt;b&gt;Which code and units do you design in?&lt;/b&gt;</source>
        <translation>&lt;b&gt;Com que norma e em que unidades você projeta?&lt;/b&gt;</translation>
    </message>
    <message>
        <source>&amp;Code</source>
        <translation>&amp;Norma</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>The examples and your new projects start with these.
Change them at any time in File ▸ Project settings.</source>
        <translation>Os exemplos e os seus novos projetos começam com elas.
Altere-as quando quiser em Arquivo ▸ Configurações do projeto.</translation>
    </message>
    <message>
        <source>National annex</source>
        <translation>Anexo nacional</translation>
    </message>
    <message>
        <source>The national annex of your new projects</source>
        <translation>O anexo nacional dos seus novos projetos</translation>
    </message>
    <message>
        <source>National &amp;annex</source>
        <translation>&amp;Anexo nacional</translation>
    </message>
</context>
<context>
    <name>prumo::ui::FloorsModel</name>
    <message>
        <source>Level</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Horizontal force</source>
        <translation>Força horizontal</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Força vertical</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Deslocamento</translation>
    </message>
    <message>
        <source>Height of the floor above the base</source>
        <translation>Altura do pavimento em relação à base</translation>
    </message>
    <message>
        <source>Design horizontal force applied at this floor</source>
        <translation>Força horizontal de cálculo aplicada neste pavimento</translation>
    </message>
    <message>
        <source>Design vertical load of this floor alone</source>
        <translation>Carga vertical de cálculo apenas deste pavimento</translation>
    </message>
    <message>
        <source>Paste up to four columns of numbers, in the order of this table.</source>
        <translation>Cole até quatro colunas de números, na ordem desta tabela.</translation>
    </message>
    <message>
        <source>First-order horizontal displacement from the base, under the factored forces</source>
        <translation>Deslocamento horizontal de 1ª ordem em relação à base, sob as forças de cálculo</translation>
    </message>
</context>
<context>
    <name>prumo::ui::Fold</name>
    <message>
        <source>Show or hide these fields</source>
        <translation>Mostra ou oculta estes campos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::HelperDialog</name>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>“%1” must be a realistic number above zero.</source>
        <translation>“%1” deve ser um número realista, maior que zero.</translation>
    </message>
    <message>
        <source>Keep these inputs</source>
        <translation>Guardar estes dados</translation>
    </message>
    <message>
        <source>The value then follows the column as it changes</source>
        <translation>O valor passa a acompanhar as mudanças do pilar</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ImportDialog</name>
    <message>
        <source>Nothing was imported.</source>
        <translation>Nada foi importado.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>A tabela está vazia.</translation>
    </message>
    <message>
        <source>Import forces</source>
        <translation>Importar esforços</translation>
    </message>
    <message>
        <source>&amp;Import forces…</source>
        <translation>Importar esf&amp;orços…</translation>
    </message>
    <message>
        <source>Import forces from the clip&amp;board…</source>
        <translation>Importar esforços da área de &amp;transferência…</translation>
    </message>
    <message>
        <source>Read the loads of many columns from a table that you have copied</source>
        <translation>Lê as cargas de vários pilares de uma tabela que você copiou</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Área de transferência</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>What was left out, added or assumed</source>
        <translation>O que foi ignorado, acrescentado ou admitido</translation>
    </message>
    <message>
        <source>Import forces from %1</source>
        <translation>Importar esforços de %1</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>The sheet to read, and what it was recognised as</source>
        <translation>A planilha a ler, e como foi reconhecida</translation>
    </message>
    <message>
        <source>&amp;Add the columns that the project lacks</source>
        <translation>&amp;Adicionar os pilares que faltam no projeto</translation>
    </message>
    <message>
        <source>&amp;Keep loads that the table does not have</source>
        <translation>&amp;Manter as cargas que não constam da tabela</translation>
    </message>
    <message>
        <source>Otherwise they are removed, so that none is out of date</source>
        <translation>Caso contrário, são removidas, para que nenhuma fique desatualizada</translation>
    </message>
    <message>
        <source>Combine the e&amp;xtremes of Max and Min rows</source>
        <translation>Combinar os e&amp;xtremos das linhas Max e Min</translation>
    </message>
    <message>
        <source>The forces of such a row need not act together, so their safe combinations are added</source>
        <translation>Os esforços dessas linhas podem não ser concomitantes; por isso, acrescentam-se suas combinações a favor da segurança</translation>
    </message>
    <message>
        <source>&amp;Confirm the kinds</source>
        <translation>Confirmar os &amp;tipos</translation>
    </message>
    <message>
        <source>Take each load case as the kind that is shown</source>
        <translation>Adota para cada caso de carga o tipo mostrado</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Put these loads in the project; Undo takes them back</source>
        <translation>Leva estas cargas ao projeto; Desfazer as retira</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Every row of the table was left out.</source>
        <translation>Todas as linhas da tabela foram ignoradas.</translation>
    </message>
    <message>
        <source>No column has the name of a member of the table. Rename the columns, or add them.</source>
        <translation>Nenhum pilar tem o nome de um elemento da tabela. Renomeie os pilares ou adicione-os.</translation>
    </message>
    <message>
        <source>This is no known layout: check its headings, axes and signs.</source>
        <translation>Este formato é desconhecido: confira os cabeçalhos, os eixos e os sinais.</translation>
    </message>
    <message>
        <source>The mapping started as that of the project&apos;s last import. Check its units.</source>
        <translation>O mapeamento inicial é o da última importação do projeto. Confira as unidades.</translation>
    </message>
    <message>
        <source>The axes or signs differ from those of the project&apos;s last import.</source>
        <translation>Os eixos ou os sinais diferem dos da última importação do projeto.</translation>
    </message>
    <message>
        <source>&amp;Leave these columns out</source>
        <translation>I&amp;gnorar estas colunas</translation>
    </message>
    <message>
        <source>Their values reach no load</source>
        <translation>Os valores não entram em nenhuma carga</translation>
    </message>
    <message>
        <source>Which sign does compression have in this table?</source>
        <translation>Qual é o sinal da compressão nesta tabela?</translation>
    </message>
    <message>
        <source>Po&amp;sitive</source>
        <translation>Positi&amp;vo</translation>
    </message>
    <message>
        <source>As in Prumo</source>
        <translation>Como no Prumo</translation>
    </message>
    <message>
        <source>&amp;Negative</source>
        <translation>&amp;Negativo</translation>
    </message>
    <message>
        <source>As in most analysis programs; in Prumo it is positive</source>
        <translation>Como na maioria dos programas de análise; no Prumo, é positiva</translation>
    </message>
    <message>
        <source>Under Headings, choose a Column, Storey or Load that tells them apart, or check one column for the loads of each.</source>
        <translation>Em Cabeçalhos, escolha um Pilar, Pavimento ou Carga que as diferencie, ou verifique um só pilar para as cargas de cada uma.</translation>
    </message>
    <message>
        <source>Check &amp;one column for each member&apos;s loads</source>
        <translation>Verificar &amp;um só pilar para as cargas de cada barra</translation>
    </message>
    <message>
        <source>The loads stay apart, and are never added together</source>
        <translation>As cargas ficam separadas e nunca são somadas</translation>
    </message>
    <message>
        <source>Choose each one&apos;s kind below, or confirm those that were guessed from their names.</source>
        <translation>Escolha abaixo o tipo de cada um, ou confirme os que foram deduzidos dos nomes.</translation>
    </message>
    <message>
        <source>Choose each one&apos;s kind below, or answer for all of them.</source>
        <translation>Escolha abaixo o tipo de cada um, ou responda por todos.</translation>
    </message>
    <message>
        <source>They are &amp;factored combinations</source>
        <translation>São combinações ma&amp;joradas</translation>
    </message>
    <message>
        <source>Check each alone, with no further factor</source>
        <translation>Verifica cada uma isoladamente, sem nova majoração</translation>
    </message>
    <message>
        <source>&amp;Leave them out</source>
        <translation>&amp;Deixar de fora</translation>
    </message>
    <message>
        <source>Paste loads</source>
        <translation>Colar cargas</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (oculta)</translation>
    </message>
    <message>
        <source>Answer the question above to go on. Questions left: %1.</source>
        <translation>Responda à pergunta acima para continuar. Perguntas restantes: %1.</translation>
    </message>
    <message>
        <source>Loads to paste: %1.</source>
        <translation>Cargas a colar: %1.</translation>
    </message>
    <message>
        <source>Hidden sheets hold forces too, and were not read: %1.</source>
        <translation>Há também planilhas ocultas com esforços, que não foram lidas: %1.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>The encoding that the file is read in. Choose another if letters look wrong</source>
        <translation>A codificação em que o arquivo é lido. Escolha outra se as letras parecerem erradas</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told. Which is it?</source>
        <translation>Não se reconhece a codificação do arquivo. Qual é ela?</translation>
    </message>
    <message>
        <source>It replaces edits made by hand: see the notes.</source>
        <translation>Substitui edições feitas à mão: veja as notas.</translation>
    </message>
    <message>
        <source>x runs along the &amp;member</source>
        <translation>x é o eixo da &amp;barra</translation>
    </message>
    <message>
        <source>Mx is torsion, and My and Mz become Prumo&apos;s Mx and My</source>
        <translation>Mx é torção, e My e Mz passam a ser o Mx e o My do Prumo</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.s2k);;All files (*)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.xlsx *.s2k);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Read the loads, sections and storeys of many columns from a table</source>
        <translation>Lê de uma tabela as cargas, as seções e os pavimentos de vários pilares</translation>
    </message>
    <message>
        <source>Take sections, concrete and stor&amp;eys too</source>
        <translation>Ler também s&amp;eções, concreto e pavimentos</translation>
    </message>
    <message>
        <source>From the table&apos;s own columns, or from the other sheets of an ETABS workbook. A column keeps its bars unless its section changes</source>
        <translation>Das colunas da própria tabela, ou das outras abas de uma planilha do ETABS. Um pilar mantém sua armadura se a seção não mudar</translation>
    </message>
    <message>
        <source>What the table does not give, they take from “%1”. One that gets its section or length that way needs input until it is given or confirmed</source>
        <translation>O que a tabela não informa vem de “%1”. Um pilar que receba assim a seção ou o comprimento fica pendente até que seja informado ou confirmado</translation>
    </message>
    <message>
        <source>Concrete of the new columns</source>
        <translation>Concreto dos novos pilares</translation>
    </message>
    <message>
        <source>The strength of the concrete of new columns, where the table gives none</source>
        <translation>A resistência do concreto dos novos pilares, quando a tabela não a informa</translation>
    </message>
    <message>
        <source>C&amp;oncrete, which the table does not give</source>
        <translation>C&amp;oncreto, que a tabela não informa</translation>
    </message>
    <message>
        <source>New columns: %1. Changed: %2. Unchanged: %3. Not in the table: %4.</source>
        <translation>Pilares novos: %1. Alterados: %2. Sem alteração: %3. Fora da tabela: %4.</translation>
    </message>
    <message>
        <source>The piers were not read. To import them, choose their sheet: %1.</source>
        <translation>Os piers não foram lidos. Para importá-los, escolha a aba: %1.</translation>
    </message>
    <message>
        <source>Under Headings, choose what each one holds. Leave out only what the check does not need.</source>
        <translation>Em Cabeçalhos, escolha o que cada uma contém. Deixe de fora só o que a verificação não usa.</translation>
    </message>
    <message>
        <source>Choose each one&apos;s direction in the building below.</source>
        <translation>Escolha abaixo a direção de cada um no edifício.</translation>
    </message>
    <message>
        <source>Keep the set that the building is designed for.</source>
        <translation>Mantenha o conjunto para o qual o edifício é dimensionado.</translation>
    </message>
    <message>
        <source>Keep &amp;the spectra</source>
        <translation>Manter os es&amp;pectros</translation>
    </message>
    <message>
        <source>Leave out the earthquakes with signs</source>
        <translation>Deixa de fora os sismos com sinal</translation>
    </message>
    <message>
        <source>Keep those &amp;with signs</source>
        <translation>Manter os &amp;com sinal</translation>
    </message>
    <message>
        <source>Leave out the spectra</source>
        <translation>Deixa de fora os espectros</translation>
    </message>
    <message>
        <source>Take all as &amp;magnitudes</source>
        <translation>Todos em &amp;valor absoluto</translation>
    </message>
    <message>
        <source>Every force then acts with either sign, which is on the safe side</source>
        <translation>Cada esforço atua então com os dois sinais, a favor da segurança</translation>
    </message>
    <message>
        <source>Choose below, or answer for all that remain. Under NBR 6118 an earthquake lowers γc and γs, so an envelope that also holds other combinations must count as having none.</source>
        <translation>Escolha abaixo ou responda por todas as restantes. Na NBR 6118, o sismo reduz γc e γs; por isso, uma envoltória que inclua outras combinações deve contar como sem sismo.</translation>
    </message>
    <message>
        <source>&amp;None holds an earthquake</source>
        <translation>&amp;Nenhuma contém sismo</translation>
    </message>
    <message>
        <source>They are ordinary design loads</source>
        <translation>São cargas de cálculo comuns</translation>
    </message>
    <message>
        <source>Eac&amp;h holds an earthquake</source>
        <translation>&amp;Todas contêm sismo</translation>
    </message>
    <message>
        <source>They are seismic combinations</source>
        <translation>São combinações sísmicas</translation>
    </message>
    <message>
        <source>An analysis gives almost every column a little torque, which it sheds as it cracks. It is needed only where the structure would not stand without it, as under a canopy on one column.</source>
        <translation>Uma análise dá a quase todo pilar um pouco de torção, que se redistribui com a fissuração. Ela só é necessária onde a estrutura não ficaria de pé sem ela, como em uma marquise sobre um único pilar.</translation>
    </message>
    <message>
        <source>&amp;Needed for equilibrium</source>
        <translation>&amp;Necessária ao equilíbrio</translation>
    </message>
    <message>
        <source>All of it is checked</source>
        <translation>Toda ela é verificada</translation>
    </message>
    <message>
        <source>&amp;Compatibility only</source>
        <translation>Só de com&amp;patibilidade</translation>
    </message>
    <message>
        <source>The code then cuts it, or neglects it</source>
        <translation>A norma então a reduz ou a despreza</translation>
    </message>
    <message>
        <source>As each column says</source>
        <translation>Conforme cada pilar</translation>
    </message>
    <message>
        <source>Give SDS, or the columns will need input.</source>
        <translation>Informe SDS, ou faltarão dados aos pilares.</translation>
    </message>
    <message>
        <source>Some combinations are marked as seismic: see Load cases.</source>
        <translation>Há combinações marcadas como sísmicas: veja Casos de carga.</translation>
    </message>
    <message>
        <source>Characteristic: &amp;multiply by %1</source>
        <translation>Características: majorar &amp;por %1</translation>
    </message>
    <message>
        <source>Each row is a combination with no factors, and becomes a design load</source>
        <translation>Cada linha é uma combinação sem majoração e passa a ser uma carga de cálculo</translation>
    </message>
    <message>
        <source>They are &amp;design loads</source>
        <translation>São cargas de &amp;cálculo</translation>
    </message>
    <message>
        <source>The check needs ultimate combinations. Export those, or give characteristic ones a factor.</source>
        <translation>A verificação exige combinações últimas. Exporte-as, ou dê um coeficiente às características.</translation>
    </message>
    <message>
        <source>The answer gives the supports of the table&apos;s columns.</source>
        <translation>A resposta define a vinculação dos pilares da tabela.</translation>
    </message>
    <message>
        <source>It is &amp;braced</source>
        <translation>É de nós &amp;fixos</translation>
    </message>
    <message>
        <source>Walls or cores hold it, or its drift may be neglected</source>
        <translation>Paredes ou núcleos a contraventam, ou seus deslocamentos são desprezíveis</translation>
    </message>
    <message>
        <source>The forces i&amp;nclude P-Δ</source>
        <translation>Os esforços i&amp;ncluem P-Δ</translation>
    </message>
    <message>
        <source>It sways, and the analysis was of second order</source>
        <translation>É de nós móveis, e a análise foi de 2ª ordem</translation>
    </message>
    <message>
        <source>It s&amp;ways, with no P-Δ</source>
        <translation>Nós mó&amp;veis, sem P-Δ</translation>
    </message>
    <message>
        <source>Each column then needs its storey&apos;s γz or Q</source>
        <translation>Cada pilar precisará então do γz ou do Q do seu pavimento</translation>
    </message>
    <message>
        <source>Factor on the combinations</source>
        <translation>Majoração das combinações</translation>
    </message>
    <message>
        <source>For characteristic combinations. With 1, they are design loads as they stand</source>
        <translation>Para combinações características. Com 1, elas já são cargas de cálculo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>Sway</source>
        <translation>Deslocabilidade</translation>
    </message>
    <message>
        <source>Answer above, or the columns will keep a warning.</source>
        <translation>Responda acima, ou os pilares ficarão com um aviso.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ImportPreview</name>
    <message>
        <source>The table says so</source>
        <translation>Indicado na tabela</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Sua escolha</translation>
    </message>
    <message>
        <source>Taken as already factored</source>
        <translation>Tomado como já ponderado</translation>
    </message>
    <message>
        <source>A guess from its name: confirm it</source>
        <translation>Presumido pelo nome: confirme</translation>
    </message>
    <message>
        <source>Unfactored, and the table has combinations</source>
        <translation>Não ponderado, e a tabela tem combinações</translation>
    </message>
    <message>
        <source>A mode shape, not a load</source>
        <translation>Um modo de vibração, não uma carga</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Esforços</translation>
    </message>
    <message>
        <source>Load cases</source>
        <translation>Casos de carga</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>A tabela</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>O que acontece</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>mais %1</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Mx top</source>
        <translation>Mx topo</translation>
    </message>
    <message>
        <source>Mx bottom</source>
        <translation>Mx base</translation>
    </message>
    <message>
        <source>My top</source>
        <translation>My topo</translation>
    </message>
    <message>
        <source>My bottom</source>
        <translation>My base</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Caso</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>Tipo de %1</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>New column, with: %1.</source>
        <translation>Novo pilar, com: %1.</translation>
    </message>
    <message>
        <source>Added: %1.</source>
        <translation>Incluídas: %1.</translation>
    </message>
    <message>
        <source>Changed: %1.</source>
        <translation>Alteradas: %1.</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>Removidas: %1.</translation>
    </message>
    <message>
        <source>Not in the project, so it is left out.</source>
        <translation>Não consta do projeto; será ignorado.</translation>
    </message>
    <message>
        <source>Not in the table, so it keeps its old loads.</source>
        <translation>Não consta da tabela; mantém as cargas anteriores.</translation>
    </message>
    <message>
        <source>Its name tells no kind: choose one</source>
        <translation>O nome não indica o tipo: escolha um</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolha…</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>A vertical earthquake, which Prumo does not combine</source>
        <translation>Um sismo vertical, que o Prumo não combina</translation>
    </message>
    <message>
        <source>A spectrum: choose its direction, or leave it out</source>
        <translation>Um espectro: escolha a direção ou deixe-o de fora</translation>
    </message>
    <message>
        <source>An earthquake: choose its direction, or leave it out</source>
        <translation>Um sismo: escolha a direção ou deixe-o de fora</translation>
    </message>
    <message>
        <source>Its name tells of an earthquake</source>
        <translation>O nome indica sismo</translation>
    </message>
    <message>
        <source>As in the project</source>
        <translation>Como no projeto</translation>
    </message>
    <message>
        <source>It may hold an earthquake: say whether it does</source>
        <translation>Pode conter sismo: diga se contém</translation>
    </message>
    <message>
        <source>A design load is already factored; the code combines the others. A seismic load has signs, and a spectrum only magnitudes</source>
        <translation>Uma carga de cálculo já está majorada; a norma combina as demais. Um sismo tem sinais, e um espectro, só valores absolutos</translation>
    </message>
    <message>
        <source>It takes the answer on torsion, sway, SDS or the frame.</source>
        <translation>Recebe a resposta sobre torção, deslocabilidade, SDS ou pórtico.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::JointsButton</name>
    <message>
        <source>%1 of 4 given…</source>
        <translation>%1 de 4 informados…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::JointsDialog</name>
    <message>
        <source>A row that is left empty is not checked. Give 0 for the beams of a joint that is exempt.</source>
        <translation>Uma linha vazia não é verificada. Informe 0 nas vigas de um nó dispensado da regra.</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>Nós</translation>
    </message>
    <message>
        <source>Top, about %1 (beams along %2)</source>
        <translation>Topo, em torno de %1 (vigas na direção %2)</translation>
    </message>
    <message>
        <source>Bottom, about %1 (beams along %2)</source>
        <translation>Base, em torno de %1 (vigas na direção %2)</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>não informado</translation>
    </message>
    <message>
        <source>The bending strengths that meet the column at each end: nominal under ACI 318, and design values under EN 1998-1. Add the beams of both sides, with their slab bars, in the worse sense of sway.</source>
        <translation>Os momentos resistentes que chegam a cada extremidade do pilar: nominais no ACI 318 e de cálculo na EN 1998-1. Some as vigas dos dois lados, com a armadura da laje, no sentido mais desfavorável.</translation>
    </message>
    <message>
        <source>Give this joint the strength of its beams, or empty its row.</source>
        <translation>Informe a resistência das vigas deste nó, ou esvazie a linha.</translation>
    </message>
    <message>
        <source>Change the joints</source>
        <translation>Alterar os nós</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LaboratoryView</name>
    <message>
        <source>With partial factors</source>
        <translation>Com γc e γs</translation>
    </message>
    <message>
        <source>Like the current column</source>
        <translation>Como o pilar atual</translation>
    </message>
    <message>
        <source>Accuracy of each method</source>
        <translation>Precisão de cada método</translation>
    </message>
    <message>
        <source>ξ is the test load over the predicted load. Choose a row to plot that method.</source>
        <translation>ξ é a carga de ensaio sobre a carga prevista. Escolha uma linha para ver esse método no gráfico.</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Exemplares</translation>
    </message>
    <message>
        <source>ξ by each method. Double-click or press Enter to open a specimen as a column.</source>
        <translation>ξ por cada método. Clique duas vezes ou tecle Enter para abrir um exemplar como pilar.</translation>
    </message>
    <message>
        <source>Logarithmic axes</source>
        <translation>Eixos logarítmicos</translation>
    </message>
    <message>
        <source>Laboratory plots</source>
        <translation>Gráficos do laboratório</translation>
    </message>
    <message>
        <source>Show only the tests that resemble the column being designed, under its selected or governing load</source>
        <translation>Mostra só os ensaios semelhantes ao pilar em projeto, sob sua carga selecionada ou a combinação crítica</translation>
    </message>
    <message>
        <source>Export tables…</source>
        <translation>Exportar tabelas…</translation>
    </message>
    <message>
        <source>Save the tests shown, their predictions and the summary as CSV or XLSX</source>
        <translation>Salva os ensaios mostrados, suas previsões e o resumo em CSV ou XLSX</translation>
    </message>
    <message>
        <source>Test against predicted load</source>
        <translation>Carga de ensaio × carga prevista</translation>
    </message>
    <message>
        <source>Box plots of ξ</source>
        <translation>Diagramas de caixa de ξ</translation>
    </message>
    <message>
        <source>ξ against a property of the tests</source>
        <translation>ξ em função de uma propriedade dos ensaios</translation>
    </message>
    <message>
        <source>Measured against predicted second-order eccentricity</source>
        <translation>Excentricidade de 2ª ordem medida × prevista</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>The property that ξ is plotted against</source>
        <translation>A propriedade em função da qual ξ é traçado</translation>
    </message>
    <message>
        <source>Spread out the small loads, which most tests have</source>
        <translation>Espalha as cargas pequenas, que são as da maioria dos ensaios</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Trends of ξ</source>
        <translation>Tendências de ξ</translation>
    </message>
    <message>
        <source>Deflections</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Click to open it as a column.</source>
        <translation>Clique para abri-lo como pilar.</translation>
    </message>
    <message>
        <source>Open specimen</source>
        <translation>Abrir exemplar</translation>
    </message>
    <message>
        <source>Export tables</source>
        <translation>Exportar tabelas</translation>
    </message>
    <message>
        <source>Table of e2</source>
        <translation>Tabela de e2</translation>
    </message>
    <message>
        <source>Measured and predicted second-order eccentricities, by the method chosen above</source>
        <translation>Excentricidades de 2ª ordem medidas e previstas, pelo método escolhido acima</translation>
    </message>
    <message>
        <source>Apply each code&apos;s partial factors or φ to the measured strengths, as a design would</source>
        <translation>Aplica os coeficientes de ponderação ou o φ de cada norma às resistências medidas, como em projeto</translation>
    </message>
    <message>
        <source>Factor on EI</source>
        <translation>Fator sobre EI</translation>
    </message>
    <message>
        <source>P–M(NL) takes this factor times Eci·Ic, from 0.05 to 2</source>
        <translation>P–M(NL) usa este fator vezes Eci·Ic, de 0,05 a 2</translation>
    </message>
    <message>
        <source>P–M(NL), EI ×</source>
        <translation>P–M(NL), EI ×</translation>
    </message>
    <message>
        <source>0.5 was chosen to match Leite&apos;s published result; his text states 1.</source>
        <translation>0,5 foi escolhido para reproduzir o resultado de Leite; seu texto indica 1.</translation>
    </message>
    <message>
        <source>Quartiles</source>
        <translation>Quartis</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LateralLoadDialog</name>
    <message>
        <source>Force at the top</source>
        <translation>Força no topo</translation>
    </message>
    <message>
        <source>A force across the column, at its top</source>
        <translation>Uma força transversal ao pilar, no topo</translation>
    </message>
    <message>
        <source>Load along the height</source>
        <translation>Carga ao longo da altura</translation>
    </message>
    <message>
        <source>A uniform load across the column, over its whole length</source>
        <translation>Uma carga transversal uniforme, em todo o comprimento do pilar</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Where positive forces point</source>
        <translation>Para onde apontam as forças positivas</translation>
    </message>
    <message>
        <source>Towards +x, giving My</source>
        <translation>Para +x, gerando My</translation>
    </message>
    <message>
        <source>Towards +y, giving Mx</source>
        <translation>Para +y, gerando Mx</translation>
    </message>
    <message>
        <source>Add lateral forces</source>
        <translation>Adicionar forças horizontais</translation>
    </message>
    <message>
        <source>In this direction the column is part of a sway frame. Take its moments from an analysis of the frame.</source>
        <translation>Nesta direção, o pilar faz parte de um pórtico de nós móveis. Obtenha seus momentos de uma análise do pórtico.</translation>
    </message>
    <message>
        <source>Give the column&apos;s length and supports first.</source>
        <translation>Informe antes o comprimento e os apoios do pilar.</translation>
    </message>
    <message>
        <source>A cantilever of %1, fixed at the bottom.</source>
        <translation>Um balanço de %1, engastado na base.</translation>
    </message>
    <message>
        <source>A span of %1 between braced ends. The bracing takes the force at the top; moments from fixed ends are yours to enter.</source>
        <translation>Um vão de %1 entre extremidades contraventadas. O contraventamento absorve a força no topo; cabe a você informar os momentos de engastamento.</translation>
    </message>
    <message>
        <source>M%1 at the top: %2
M%1 at mid-height: %3
M%1 at the bottom: %4
Largest shear: %5</source>
        <translation>M%1 no topo: %2
M%1 a meia altura: %3
M%1 na base: %4
Maior força cortante: %5</translation>
    </message>
    <message>
        <source>Lateral forces</source>
        <translation>Forças laterais</translation>
    </message>
    <message>
        <source>Give them to</source>
        <translation>Atribuir a</translation>
    </message>
    <message>
        <source>Give factored forces only to a load that is already factored</source>
        <translation>Informe forças ponderadas para uma carga de cálculo, e características para as demais</translation>
    </message>
    <message>
        <source>A new wind load (at strength level)</source>
        <translation>Nova carga de vento (em nível de resistência)</translation>
    </message>
    <message>
        <source>A new wind load (unfactored)</source>
        <translation>Nova carga de vento (característica)</translation>
    </message>
    <message>
        <source>A new factored load</source>
        <translation>Nova carga de cálculo (ponderada)</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LinePanel</name>
    <message>
        <source>The column&apos;s line, storey by storey</source>
        <translation>A prumada do pilar, pavimento a pavimento</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Pavimento</translation>
    </message>
    <message>
        <source>Sides b, h</source>
        <translation>Lados b, h</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Seção</translation>
    </message>
    <message>
        <source>Bars and ties</source>
        <translation>Barras e estribos</translation>
    </message>
    <message>
        <source>Change from below</source>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>Steel at the lap below</source>
        <translation>Aço no traspasse inferior</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Give the column a line and a storey to check its laps with the column below.</source>
        <translation>Informe a prumada e o pavimento do pilar para verificar seus traspasses com o pilar inferior.</translation>
    </message>
    <message>
        <source>Line %1, from the top down</source>
        <translation>Prumada %1, de cima para baixo</translation>
    </message>
    <message>
        <source>Storeys…</source>
        <translation>Pavimentos…</translation>
    </message>
    <message>
        <source>The order, levels and beam depths of the whole building&apos;s storeys</source>
        <translation>A ordem, os níveis e a altura das vigas dos pavimentos de todo o edifício</translation>
    </message>
    <message>
        <source>More under Storeys: %1.</source>
        <translation>Outros em Pavimentos: %1.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LoadPaster</name>
    <message>
        <source>There is no text to paste. Copy some rows of a spreadsheet first.</source>
        <translation>Não há texto para colar. Copie antes algumas linhas de uma planilha.</translation>
    </message>
    <message>
        <source>Nothing was pasted: %1</source>
        <translation>Nada foi colado: %1</translation>
    </message>
    <message>
        <source>Paste loads</source>
        <translation>Colar cargas</translation>
    </message>
    <message>
        <source>Which is the decimal mark of these numbers?</source>
        <translation>Qual é o separador decimal destes números?</translation>
    </message>
    <message>
        <source>&amp;Point, as in 12.5</source>
        <translation>&amp;Ponto, como em 12.5</translation>
    </message>
    <message>
        <source>Co&amp;mma, as in 12,5</source>
        <translation>&amp;Vírgula, como em 12,5</translation>
    </message>
    <message>
        <source>Paste “%1”</source>
        <translation>Colar “%1”</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LoadsModel</name>
    <message>
        <source>Change “%1”</source>
        <translation>Alterar “%1”</translation>
    </message>
    <message>
        <source>Load “%1”, %2: %3</source>
        <translation>Carga “%1”, %2: %3</translation>
    </message>
    <message>
        <source>default</source>
        <translation>padrão</translation>
    </message>
    <message>
        <source>Imported from %1, and edited since.</source>
        <translation>Importada de %1 e editada depois.</translation>
    </message>
    <message>
        <source>Imported from %1. It cannot be dragged, and an edit here marks it.</source>
        <translation>Importada de %1. Não pode ser arrastada, e uma edição aqui a deixa marcada.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LoadsPanel</name>
    <message>
        <source>Loads and combinations</source>
        <translation>Cargas e combinações</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>Combinações</translation>
    </message>
    <message>
        <source>What the code makes of the loads, and how much of the column each uses</source>
        <translation>Como a norma combina as cargas, e quanto do pilar cada combinação utiliza</translation>
    </message>
    <message>
        <source>Combinations (%1)</source>
        <translation>Combinações (%1)</translation>
    </message>
    <message>
        <source>Loads that are already factored, and those that the code combines</source>
        <translation>Cargas de cálculo, e características, que a norma combina</translation>
    </message>
    <message>
        <source>Combinations (%1, off: %2)</source>
        <translation>Combinações (%1, desligadas: %2)</translation>
    </message>
</context>
<context>
    <name>prumo::ui::LoadsTable</name>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Add a load</source>
        <translation>Adicionar carga</translation>
    </message>
    <message>
        <source>Remove loads</source>
        <translation>Remover cargas</translation>
    </message>
    <message>
        <source>Remove the selected loads</source>
        <translation>Remove as cargas selecionadas</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the selected cell, or the selected loads with their headings</source>
        <translation>Copia a célula selecionada, ou as cargas selecionadas com seus cabeçalhos</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Add loads copied from a spreadsheet</source>
        <translation>Adiciona cargas copiadas de uma planilha</translation>
    </message>
    <message>
        <source>Paste in place of all loads</source>
        <translation>Colar no lugar de todas as cargas</translation>
    </message>
    <message>
        <source>Replace all the loads with those copied from a spreadsheet</source>
        <translation>Substitui todas as cargas pelas copiadas de uma planilha</translation>
    </message>
    <message>
        <source>No loads yet. Add one, or paste rows from a spreadsheet.</source>
        <translation>Ainda não há cargas. Adicione uma ou cole linhas de uma planilha.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Limpar células</translation>
    </message>
    <message>
        <source>Lateral forces…</source>
        <translation>Forças laterais…</translation>
    </message>
    <message>
        <source>Add a force at the top and a load along the height</source>
        <translation>Acrescentar uma força no topo e uma carga ao longo da altura</translation>
    </message>
    <message>
        <source>Unused columns</source>
        <translation>Colunas sem uso</translation>
    </message>
    <message>
        <source>Add an earthquake</source>
        <translation>Adicionar um sismo</translation>
    </message>
    <message>
        <source>Add a seismic load, along x and then along y</source>
        <translation>Adiciona uma carga sísmica, na direção x e depois na y</translation>
    </message>
    <message>
        <source>Show the columns that no load uses: mid-height moments, torque, groups, flags, a load&apos;s own factors</source>
        <translation>Mostra as colunas que nenhuma carga usa: momentos na seção intermediária, torção, grupos, marcações, coeficientes próprios</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MainWindow</name>
    <message>
        <source>Design of reinforced-concrete columns under %1.</source>
        <translation>Dimensionamento de pilares de concreto armado segundo %1.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, with no warranty. It uses Qt %1, QCustomPlot and Bootstrap Icons.</source>
        <translation>Software livre sob a Licença Pública Geral GNU, versão 3 ou posterior, sem garantia. Usa Qt %1, QCustomPlot e Bootstrap Icons.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>Close Prumo</source>
        <translation>Fecha o Prumo</translation>
    </message>
    <message>
        <source>&amp;About Prumo</source>
        <translation>&amp;Sobre o Prumo</translation>
    </message>
    <message>
        <source>The version, the codes and the licence</source>
        <translation>A versão, as normas e a licença</translation>
    </message>
    <message>
        <source>About Prumo</source>
        <translation>Sobre o Prumo</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Adicionar pilar</translation>
    </message>
    <message>
        <source>Delete a column</source>
        <translation>Excluir pilar</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Adicionar</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>Add a copy of this column</source>
        <translation>Adiciona uma cópia deste pilar</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renomear</translation>
    </message>
    <message>
        <source>Rename this column</source>
        <translation>Renomeia este pilar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Excluir</translation>
    </message>
    <message>
        <source>Delete this column; Undo brings it back</source>
        <translation>Exclui este pilar; Desfazer o restaura</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>A&amp;nterior</translation>
    </message>
    <message>
        <source>Go to the previous column</source>
        <translation>Vai para o pilar anterior</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Próximo</translation>
    </message>
    <message>
        <source>Go to the next column</source>
        <translation>Vai para o próximo pilar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Desfaz a última alteração</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Make again the change that was taken back</source>
        <translation>Refaz a alteração desfeita</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refazer: %1</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Limpar a lista</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>Start a project with one column</source>
        <translation>Inicia um projeto com um pilar</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir um projeto</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir r&amp;ecente</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemplos</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Salvar o projeto com outro nome</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Do &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>The section, its loads, its diagrams and its results</source>
        <translation>A seção, suas cargas, seus diagramas e seus resultados</translation>
    </message>
    <message>
        <source>Go to the &amp;loads</source>
        <translation>Ir para as &amp;cargas</translation>
    </message>
    <message>
        <source>Move the focus to the table of loads</source>
        <translation>Leva o foco à tabela de cargas</translation>
    </message>
    <message>
        <source>Go to the &amp;findings</source>
        <translation>Ir para os &amp;avisos</translation>
    </message>
    <message>
        <source>Show the findings and what was not checked</source>
        <translation>Mostra os avisos e o que não foi verificado</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restaurar os painéis</translation>
    </message>
    <message>
        <source>Give the panels their first sizes</source>
        <translation>Devolve aos painéis seus tamanhos iniciais</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation>&amp;Pilar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Ferramentas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>Go to the &amp;section</source>
        <translation>Ir para a &amp;seção</translation>
    </message>
    <message>
        <source>Move the focus to the section&apos;s sizes</source>
        <translation>Leva o foco às dimensões da seção</translation>
    </message>
    <message>
        <source>Go to the &amp;properties</source>
        <translation>Ir para as &amp;propriedades</translation>
    </message>
    <message>
        <source>Move the focus to the side bar&apos;s fields</source>
        <translation>Leva o foco aos campos da barra lateral</translation>
    </message>
    <message>
        <source>Nothing was changed, since the project could not be opened again.</source>
        <translation>Nada foi alterado, pois o projeto não poderia ser reaberto.</translation>
    </message>
    <message>
        <source>Project se&amp;ttings…</source>
        <translation>Con&amp;figurações do projeto…</translation>
    </message>
    <message>
        <source>The code, materials, options and units that the project&apos;s columns share</source>
        <translation>A norma, os materiais, as opções e as unidades comuns aos pilares do projeto</translation>
    </message>
    <message>
        <source>Add a column with the project&apos;s code and materials, or else with this one&apos;s</source>
        <translation>Adiciona um pilar com a norma e os materiais do projeto ou, na falta deles, os deste</translation>
    </message>
    <message>
        <source>Its rules were taken from secondary sources. It does not check joints and drift in an earthquake, nor spalling and restraint in fire. The engineer who uses it remains responsible for the design.</source>
        <translation>Suas regras vêm de fontes secundárias. Ele não verifica os nós e os deslocamentos entre pavimentos sob sismo, nem o lascamento e a restrição à dilatação no incêndio. O engenheiro que o utiliza continua responsável pelo projeto.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ManualPage</name>
    <message>
        <source>No program could open %1.</source>
        <translation>Nenhum programa conseguiu abrir %1.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ManualWindow</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Keep the pages that hold this text; Enter finds its next place</source>
        <translation>Mantém as páginas que contêm este texto; Enter vai ao próximo resultado</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>The pages of the manual</source>
        <translation>As páginas do manual</translation>
    </message>
    <message>
        <source>Prumo&apos;s manual</source>
        <translation>Manual do Prumo</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Go back to the page before</source>
        <translation>Voltar à página anterior</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Open the manual</source>
        <translation>Abrir o manual</translation>
    </message>
    <message>
        <source>&amp;Clauses covered</source>
        <translation>&amp;Itens de norma cobertos</translation>
    </message>
    <message>
        <source>What Prumo checks under each code, and what it leaves to you</source>
        <translation>O que o Prumo verifica em cada norma, e o que cabe a você (em inglês)</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MappingPanel</name>
    <message>
        <source>Mapping</source>
        <translation>Mapeamento</translation>
    </message>
    <message>
        <source>Axes, signs and units</source>
        <translation>Eixos, sinais e unidades</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Cabeçalhos</translation>
    </message>
    <message>
        <source>Compression is negative</source>
        <translation>A compressão é negativa</translation>
    </message>
    <message>
        <source>As in most analysis programs; in Prumo it is positive</source>
        <translation>Como na maioria dos programas de análise; no Prumo, é positiva</translation>
    </message>
    <message>
        <source>Mx bends along x (swap the axes)</source>
        <translation>Mx flete na direção x (trocar os eixos)</translation>
    </message>
    <message>
        <source>In Prumo, Mx turns about x, so it bends the column along y</source>
        <translation>No Prumo, Mx gira em torno de x; logo, flete o pilar na direção y</translation>
    </message>
    <message>
        <source>Reverse Mx</source>
        <translation>Inverter Mx</translation>
    </message>
    <message>
        <source>Change the sign of what becomes Prumo&apos;s Mx</source>
        <translation>Troca o sinal do que será o Mx do Prumo</translation>
    </message>
    <message>
        <source>Reverse My</source>
        <translation>Inverter My</translation>
    </message>
    <message>
        <source>Change the sign of what becomes Prumo&apos;s My</source>
        <translation>Troca o sinal do que será o My do Prumo</translation>
    </message>
    <message>
        <source>Equal signs mean double curvature</source>
        <translation>Sinais iguais indicam curvatura dupla</translation>
    </message>
    <message>
        <source>In Prumo, the same sign at both ends means single curvature</source>
        <translation>No Prumo, sinais iguais nas duas extremidades indicam curvatura simples</translation>
    </message>
    <message>
        <source>Station 0 is the top</source>
        <translation>A posição 0 é o topo</translation>
    </message>
    <message>
        <source>Otherwise stations run from the bottom up</source>
        <translation>Caso contrário, as posições crescem da base para o topo</translation>
    </message>
    <message>
        <source>Unit of force</source>
        <translation>Unidade de força</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Unid. de comprimento</translation>
    </message>
    <message>
        <source>For a table that does not give its units; a moment is a force times a length</source>
        <translation>Para uma tabela que não informa suas unidades; o momento é força vezes comprimento</translation>
    </message>
    <message>
        <source>As the table says</source>
        <translation>Conforme a tabela</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>For a table whose numbers could be read two ways</source>
        <translation>Para uma tabela cujos números admitem duas leituras</translation>
    </message>
    <message>
        <source>As the numbers show</source>
        <translation>Conforme os números</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Ponto: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Vírgula: 1.234,5</translation>
    </message>
    <message>
        <source>The stations are nodes</source>
        <translation>As posições são nós</translation>
    </message>
    <message>
        <source>They name each member&apos;s two ends, and are no distances</source>
        <translation>Elas nomeiam as duas extremidades de cada barra, e não são distâncias</translation>
    </message>
    <message>
        <source>Every sign turns at the far end</source>
        <translation>Os sinais se invertem na extremidade final</translation>
    </message>
    <message>
        <source>The table has the forces that the nodes put on each member, and not those within it</source>
        <translation>A tabela traz as forças que os nós aplicam em cada barra, e não os esforços internos</translation>
    </message>
    <message>
        <source>Unit of sections</source>
        <translation>Unidade das seções</translation>
    </message>
    <message>
        <source>For sides and beam depths that the table gives with no unit</source>
        <translation>Para lados e alturas de vigas que a tabela traz sem unidade</translation>
    </message>
    <message>
        <source>The table&apos;s column that holds it. One that ends in {2} is the second part of each cell</source>
        <translation>A coluna da tabela que o contém. Uma terminada em {2} é a segunda parte de cada célula</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MappingSketch</name>
    <message>
        <source>The table&apos;s axes and signs</source>
        <translation>Os eixos e os sinais da tabela</translation>
    </message>
    <message>
        <source>faces that they compress</source>
        <translation>faces comprimidas</translation>
    </message>
    <message>
        <source>station 0</source>
        <translation>posição 0</translation>
    </message>
    <message>
        <source>equal signs at the ends</source>
        <translation>com sinais iguais</translation>
    </message>
    <message>
        <source>the section is seen from below: its plan, mirrored</source>
        <translation>seção vista de baixo: a planta espelhada</translation>
    </message>
    <message>
        <source>the section is seen from above, as in plan</source>
        <translation>seção vista de cima, como em planta</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MemberView</name>
    <message>
        <source>Governing axis</source>
        <translation>Eixo crítico</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>Axis of bending</source>
        <translation>Eixo de flexão</translation>
    </message>
    <message>
        <source>The plane to draw; both are always analysed together</source>
        <translation>O plano a desenhar; os dois são sempre analisados em conjunto</translation>
    </message>
    <message>
        <source>Shape and moments</source>
        <translation>Deformada e momentos</translation>
    </message>
    <message>
        <source>Load against deflection</source>
        <translation>Carga × flecha</translation>
    </message>
    <message>
        <source>Diagrams to show</source>
        <translation>Diagramas a mostrar</translation>
    </message>
    <message>
        <source>The member along its height, or its path as the load grows</source>
        <translation>O lance ao longo da altura, ou sua trajetória à medida que a carga cresce</translation>
    </message>
    <message>
        <source>Deflected shape</source>
        <translation>Deformada</translation>
    </message>
    <message>
        <source>Moments along the height</source>
        <translation>Momentos ao longo da altura</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MemorialView</name>
    <message>
        <source>The memorial could not be made: %1</source>
        <translation>Não foi possível gerar o memorial: %1</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Como a janela</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>The size of the pages</source>
        <translation>O tamanho das páginas</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Every step of the calculation, or one page for each column</source>
        <translation>Todas as etapas do cálculo, ou uma página por pilar</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Completa</translation>
    </message>
    <message>
        <source>One page</source>
        <translation>Uma página</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Fit the page&apos;s width</source>
        <translation>Ajustar à largura da página</translation>
    </message>
    <message>
        <source>Full, with the codes compared</source>
        <translation>Completa, comparando normas</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Confiabilidade</translation>
    </message>
    <message>
        <source>A chapter on each column&apos;s β, in the full form</source>
        <translation>Um capítulo sobre o β de cada pilar, na forma completa</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Não incluir</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Four curves</source>
        <translation>Quatro curvas</translation>
    </message>
    <message>
        <source>On the diagrams of the full form. Two of them are for understanding, and no code check</source>
        <translation>Nos diagramas da forma completa. Duas delas são didáticas, e não verificações de norma</translation>
    </message>
    <message>
        <source>The language of the memorial</source>
        <translation>O idioma do memorial</translation>
    </message>
    <message>
        <source>The units of the memorial</source>
        <translation>As unidades do memorial</translation>
    </message>
    <message>
        <source>In full</source>
        <translation>Por extenso</translation>
    </message>
    <message>
        <source>Worked in full</source>
        <translation>Cálculo completo</translation>
    </message>
    <message>
        <source>The columns whose every step is given. With every column, there are no tables by line</source>
        <translation>Os pilares com todos os passos do cálculo. Com todos os pilares, não há tabelas por prumada</translation>
    </message>
    <message>
        <source>Choose the columns to work in full</source>
        <translation>Escolher os pilares com cálculo completo</translation>
    </message>
    <message>
        <source>By line</source>
        <translation>Por prumada</translation>
    </message>
    <message>
        <source>By line, with the codes compared</source>
        <translation>Por prumada, comparando normas</translation>
    </message>
    <message>
        <source>The most critical</source>
        <translation>Os mais críticos</translation>
    </message>
    <message>
        <source>Chosen: %1</source>
        <translation>Escolhidos: %1</translation>
    </message>
    <message>
        <source>Every column</source>
        <translation>Todos os pilares</translation>
    </message>
    <message>
        <source>Pages shown</source>
        <translation>Páginas exibidas</translation>
    </message>
    <message>
        <source>The building&apos;s memorial, as it is written and printed, or every step of the current column</source>
        <translation>O memorial do edifício, como é gravado e impresso, ou todos os passos do pilar atual</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edifício</translation>
    </message>
    <message>
        <source>Current column</source>
        <translation>Pilar atual</translation>
    </message>
</context>
<context>
    <name>prumo::ui::MethodsTable</name>
    <message>
        <source>Results by method</source>
        <translation>Resultados por método</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>The method in use is in bold: click one of its numbers to see it in the memorial. Double-click another&apos;s name to use it</source>
        <translation>O método em uso está em negrito: clique em um de seus números para vê-lo no memorial. Clique duas vezes no nome de outro para usá-lo</translation>
    </message>
    <message>
        <source>All loads</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>The verdict and the worst utilisation of all the combinations</source>
        <translation>A situação e a pior utilização entre todas as combinações</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilização</translation>
    </message>
    <message>
        <source>This combination over the largest multiple of it that the column carries</source>
        <translation>Esta combinação sobre o maior múltiplo dela a que o pilar resiste</translation>
    </message>
    <message>
        <source>Section ratio</source>
        <translation>Sd/Rd seção</translation>
    </message>
    <message>
        <source>The total forces over the section&apos;s strength, along the ray through them</source>
        <translation>Os esforços totais sobre a resistência da seção, ao longo do raio que passa por eles</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Em torno de</translation>
    </message>
    <message>
        <source>1st order</source>
        <translation>1ª ordem</translation>
    </message>
    <message>
        <source>The largest applied moment (%1)</source>
        <translation>O maior momento aplicado (%1)</translation>
    </message>
    <message>
        <source>What imperfections and minimum moments add (%1)</source>
        <translation>O acréscimo das imperfeições e dos momentos mínimos (%1)</translation>
    </message>
    <message>
        <source>2nd order</source>
        <translation>2ª ordem</translation>
    </message>
    <message>
        <source>What the member&apos;s deflection adds (%1)</source>
        <translation>O acréscimo devido à flecha do lance (%1)</translation>
    </message>
    <message>
        <source>Total, %1</source>
        <translation>Total, %1</translation>
    </message>
    <message>
        <source>%1: the method in use</source>
        <translation>%1: o método em uso</translation>
    </message>
    <message>
        <source>%1: double-click to use it</source>
        <translation>%1: clique duas vezes para usá-lo</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Alterar o método</translation>
    </message>
    <message>
        <source>The axis of bending; x′ and y′ are principal axes, turned from x and y</source>
        <translation>O eixo de flexão; x′ e y′ são eixos principais, girados em relação a x e y</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>The largest factored moment along the member (%1). The two need not act together: an imperfection or minimum moment acts about one axis at a time</source>
        <translation>O maior momento de cálculo ao longo do lance (%1). Os dois não atuam necessariamente juntos: a imperfeição ou o momento mínimo atua em torno de um eixo de cada vez</translation>
    </message>
</context>
<context>
    <name>prumo::ui::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Ver tudo</translation>
    </message>
    <message>
        <source>Show the whole notice</source>
        <translation>Mostra o aviso inteiro</translation>
    </message>
    <message>
        <source>Close the notice</source>
        <translation>Fechar o aviso</translation>
    </message>
    <message>
        <source>Do what the notice advises; Undo takes it back</source>
        <translation>Fazer o que o aviso recomenda; Desfazer reverte</translation>
    </message>
</context>
<context>
    <name>prumo::ui::PageView</name>
    <message>
        <source>Pages of the memorial</source>
        <translation>Páginas do memorial</translation>
    </message>
    <message>
        <source>Updating…</source>
        <translation>Atualizando…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::PatternFields</name>
    <message>
        <source>Bar pattern</source>
        <translation>Disposição das barras</translation>
    </message>
    <message>
        <source>A pattern replaces the bars and follows every resize. Editing one bar ends it and keeps the bars.</source>
        <translation>Uma disposição substitui as barras e acompanha as mudanças de dimensão. Editar uma barra a desfaz, mantendo as barras.</translation>
    </message>
    <message>
        <source>Bars by hand</source>
        <translation>Barras livres</translation>
    </message>
    <message>
        <source>Bars along b</source>
        <translation>Barras ao longo de b</translation>
    </message>
    <message>
        <source>Bars on each face along x, its corners included</source>
        <translation>Barras em cada face paralela a x, incluídas as de canto</translation>
    </message>
    <message>
        <source>Bars along h</source>
        <translation>Barras ao longo de h</translation>
    </message>
    <message>
        <source>Bars on each face along y, its corners included</source>
        <translation>Barras em cada face paralela a y, incluídas as de canto</translation>
    </message>
    <message>
        <source>Number of bars</source>
        <translation>Número de barras</translation>
    </message>
    <message>
        <source>Bars in all; every corner always has one</source>
        <translation>Total de barras; há sempre uma em cada canto</translation>
    </message>
    <message>
        <source>Bar diameter</source>
        <translation>Diâmetro das barras</translation>
    </message>
    <message>
        <source>The diameter of the selected bars, of the pattern, and of new bars, from the code&apos;s catalogue</source>
        <translation>O diâmetro das barras selecionadas, da disposição e das novas barras, entre as bitolas da norma</translation>
    </message>
    <message>
        <source>Change the number of bars</source>
        <translation>Alterar o número de barras</translation>
    </message>
    <message>
        <source>Change the bar pattern</source>
        <translation>Alterar a disposição das barras</translation>
    </message>
</context>
<context>
    <name>prumo::ui::PointsView</name>
    <message>
        <source>Control points</source>
        <translation>Pontos notáveis</translation>
    </message>
    <message>
        <source>The design strength on the loaded side, in this plane alone</source>
        <translation>A resistência de cálculo no lado carregado, só neste plano</translation>
    </message>
    <message>
        <source>Capacity for each load</source>
        <translation>Capacidade para cada carga</translation>
    </message>
    <message>
        <source>Each combination&apos;s worst section, with both moments, and where its ray meets the design surface</source>
        <translation>A seção crítica de cada combinação, com os dois momentos, e onde seu raio encontra a superfície de cálculo</translation>
    </message>
    <message>
        <source>Each load&apos;s worst section, whose moments act together. Its strength lies on the ray through its forces; the last ratio is at constant N.</source>
        <translation>A seção crítica de cada carga, cujos momentos atuam juntos. Sua resistência fica no raio que passa pelos esforços; a última razão é a N constante.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::PresetBar</name>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Presets (*.json)</source>
        <translation>Predefinições (*.json)</translation>
    </message>
    <message>
        <source>A saved mapping of headings, axes, signs and units</source>
        <translation>Um mapeamento salvo de cabeçalhos, eixos, sinais e unidades</translation>
    </message>
    <message>
        <source>&amp;Save preset…</source>
        <translation>&amp;Salvar predefinição…</translation>
    </message>
    <message>
        <source>Save this mapping for other tables like this one</source>
        <translation>Salva este mapeamento para outras tabelas como esta</translation>
    </message>
    <message>
        <source>No preset</source>
        <translation>Sem predefinição</translation>
    </message>
    <message>
        <source>Open a preset…</source>
        <translation>Abrir predefinição…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ProjectFiles</name>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Salvar as alterações em “%1”?</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Não foi possível abrir o arquivo.</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open: save it somewhere else.</source>
        <translation>O projeto não foi salvo. Seu trabalho continua aberto: salve-o em outro lugar.</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir um projeto</translation>
    </message>
    <message>
        <source>Prumo projects (*.prumo)</source>
        <translation>Projetos do Prumo (*.prumo)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>The recovery copy could not be written. Save your work.</source>
        <translation>Não foi possível gravar a cópia de recuperação. Salve seu trabalho.</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>O arquivo mudou</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window since you opened or saved it. Overwriting it loses those changes.</source>
        <translation>“%1” foi alterado fora desta janela desde que você o abriu ou salvou. Sobrescrevê-lo descarta essas alterações.</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescrever</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Abrindo o projeto…</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Salvando o projeto…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ProjectSettingsDialog</name>
    <message>
        <source>Project settings</source>
        <translation>Configurações do projeto</translation>
    </message>
    <message>
        <source>Columns follow these values until you give them their own.</source>
        <translation>Os pilares seguem estes valores até receberem valores próprios.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>The design code of the project&apos;s columns</source>
        <translation>A norma dos pilares do projeto</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Of the window, the documents and the command line</source>
        <translation>Da janela, dos documentos e da linha de comando</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Of the documents and the command line, and of the window unless you have chosen its own</source>
        <translation>Dos documentos e da linha de comando, e da janela se você não tiver escolhido outro para ela</translation>
    </message>
    <message>
        <source>The reader&apos;s</source>
        <translation>O de quem abre</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>The size of the memorial&apos;s pages</source>
        <translation>O tamanho das páginas do memorial</translation>
    </message>
    <message>
        <source>Also replace the values of the columns that have their own (%1)</source>
        <translation>Substituir também os valores dos pilares que têm valores próprios (%1)</translation>
    </message>
    <message>
        <source>Every column then has the project&apos;s code, materials and options</source>
        <translation>Todos os pilares passam a ter a norma, os materiais e as opções do projeto</translation>
    </message>
    <message>
        <source>Save as the office&apos;s &amp;template</source>
        <translation>Salvar como &amp;modelo do escritório</translation>
    </message>
    <message>
        <source>Save as the office&apos;s template</source>
        <translation>Salvar como modelo do escritório</translation>
    </message>
    <message>
        <source>Saved. File ▸ New now starts with these settings.</source>
        <translation>Salvo. Arquivo ▸ Novo passa a começar com estas configurações.</translation>
    </message>
    <message>
        <source>Change the project&apos;s settings</source>
        <translation>Alterar as configurações do projeto</translation>
    </message>
    <message>
        <source>New projects start with these settings, and with this project&apos;s rates, design criteria, engineer and logo</source>
        <translation>Os novos projetos começam com estas configurações e com os preços, os critérios de projeto, o engenheiro e o logotipo deste</translation>
    </message>
</context>
<context>
    <name>prumo::ui::PropertiesPanel</name>
    <message>
        <source>Take the project&apos;s code</source>
        <translation>Usar a norma do projeto</translation>
    </message>
    <message>
        <source>Project: %1</source>
        <translation>Projeto: %1</translation>
    </message>
    <message>
        <source>This column has its own code. Click to take the project&apos;s</source>
        <translation>Este pilar tem norma própria. Clique para usar a do projeto</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ProposalPreview</name>
    <message>
        <source>The selected layout</source>
        <translation>O arranjo selecionado</translation>
    </message>
</context>
<context>
    <name>prumo::ui::QuestionBar</name>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ReliabilityInputs</name>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>How many columns each simulation draws</source>
        <translation>Quantos pilares cada simulação sorteia</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed gives the same result, on any number of cores</source>
        <translation>A mesma semente dá o mesmo resultado, com qualquer número de núcleos</translation>
    </message>
    <message>
        <source>Target β</source>
        <translation>β alvo</translation>
    </message>
    <message>
        <source>The reliability index that the column should reach</source>
        <translation>O índice de confiabilidade que o pilar deve atingir</translation>
    </message>
    <message>
        <source>Edit the target β</source>
        <translation>Editar o β alvo</translation>
    </message>
    <message>
        <source>Edit the simulation</source>
        <translation>Editar a simulação</translation>
    </message>
    <message>
        <source>Random variables</source>
        <translation>Variáveis aleatórias</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Type over a value to change it; empty it for the default</source>
        <translation>Digite sobre um valor para alterá-lo; apague-o para voltar ao padrão</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>The correlation of each pair of variables, from −1 to 1</source>
        <translation>A correlação de cada par de variáveis, de −1 a 1</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Padrões</translation>
    </message>
    <message>
        <source>Return every variable and correlation to its default</source>
        <translation>Devolve todas as variáveis e correlações aos valores padrão</translation>
    </message>
    <message>
        <source>Restore the random variables</source>
        <translation>Restaurar as variáveis aleatórias</translation>
    </message>
    <message>
        <source>Apply to all</source>
        <translation>Aplicar a todos</translation>
    </message>
    <message>
        <source>Give every column of the project these settings</source>
        <translation>Aplica estas definições a todos os pilares do projeto</translation>
    </message>
    <message>
        <source>Apply the random variables to all columns</source>
        <translation>Aplicar as variáveis aleatórias a todos os pilares</translation>
    </message>
    <message>
        <source>θR from tests</source>
        <translation>θR dos ensaios</translation>
    </message>
    <message>
        <source>Give the resistance&apos;s model error the mean and the scatter of the shipped laboratory tests, which hold the tests&apos; own error too</source>
        <translation>Dá ao erro de modelo da resistência a média e a dispersão dos ensaios fornecidos, que incluem também o erro dos próprios ensaios</translation>
    </message>
    <message>
        <source>Predicting the tests…</source>
        <translation>Prevendo os ensaios…</translation>
    </message>
    <message>
        <source>Take the model error from the tests</source>
        <translation>Tomar o erro de modelo dos ensaios</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ReliabilityView</name>
    <message>
        <source>Run the simulation</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Monte Carlo and importance sampling, on every core</source>
        <translation>Monte Carlo e amostragem por importância, em todos os núcleos</translation>
    </message>
    <message>
        <source>What the estimates mean</source>
        <translation>O que as estimativas significam</translation>
    </message>
    <message>
        <source>β against the target</source>
        <translation>β e o alvo</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Sensitivities</source>
        <translation>Sensibilidades</translation>
    </message>
    <message>
        <source>How much each variable matters, by FORM</source>
        <translation>Quanto pesa cada variável, pelo FORM</translation>
    </message>
    <message>
        <source>Histograms</source>
        <translation>Histogramas</translation>
    </message>
    <message>
        <source>Resistance and load, with their fitted distributions</source>
        <translation>Resistência e solicitação, com as distribuições ajustadas</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>The resistance&apos;s mean and deviation as samples come in</source>
        <translation>A média e o desvio da resistência à medida que as amostras chegam</translation>
    </message>
    <message>
        <source>Load–deflection</source>
        <translation>Carga–flecha</translation>
    </message>
    <message>
        <source>The curves of the first samples</source>
        <translation>As curvas das primeiras amostras</translation>
    </message>
    <message>
        <source>Short term, gravity loads: %1</source>
        <translation>Curta duração, cargas gravitacionais: %1</translation>
    </message>
    <message>
        <source>Short term, gravity loads: β = %1 by FORM. Run the simulation to measure it.</source>
        <translation>Curta duração, cargas gravitacionais: β = %1 pelo FORM. Execute a simulação para medi-lo.</translation>
    </message>
    <message>
        <source>FORM did not converge. Run the simulation to measure β.</source>
        <translation>O FORM não convergiu. Execute a simulação para medir β.</translation>
    </message>
    <message>
        <source>No β</source>
        <translation>Sem β</translation>
    </message>
    <message>
        <source>Why the estimates differ</source>
        <translation>Por que as estimativas diferem</translation>
    </message>
    <message>
        <source>Design to the target…</source>
        <translation>Dimensionar para o alvo…</translation>
    </message>
    <message>
        <source>Design to the target</source>
        <translation>Dimensionar para o alvo</translation>
    </message>
    <message>
        <source>Find the steel and the lightest layout that reach the target β and pass the code</source>
        <translation>Encontra a armadura e o arranjo mais leve que atingem o β alvo e atendem à norma</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ResultsPanel</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The code&apos;s methods side by side</source>
        <translation>Os métodos da norma lado a lado</translation>
    </message>
    <message>
        <source>Broken rules and warnings with their clauses, and what was not checked</source>
        <translation>Regras não atendidas e avisos, com seus itens, e o que não foi verificado</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>%1 (governs)</source>
        <translation>%1 (crítica)</translation>
    </message>
    <message>
        <source>The combination whose numbers are shown: %1</source>
        <translation>A combinação cujos números são mostrados: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <comment>failures, warnings and notes</comment>
        <translation>Ocorrências</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <comment>failures, warnings and notes</comment>
        <translation>Ocorrências (%1)</translation>
    </message>
</context>
<context>
    <name>prumo::ui::RunBar</name>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>How much of the run is done</source>
        <translation>Quanto da execução está concluído</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop the run</source>
        <translation>Interrompe a execução</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SectionCanvas</name>
    <message>
        <source>Drawing of the section</source>
        <translation>Desenho da seção</translation>
    </message>
    <message>
        <source>Page Down and Page Up select a bar, the arrow keys move it, and Insert adds one.</source>
        <translation>Page Down e Page Up selecionam uma barra, as setas a movem e Insert adiciona outra.</translation>
    </message>
    <message>
        <source>Add a vertex</source>
        <translation>Adicionar vértice</translation>
    </message>
    <message>
        <source>Draw a hole</source>
        <translation>Desenhar furo</translation>
    </message>
    <message>
        <source>Draw the section</source>
        <translation>Desenhar a seção</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SectionEditor</name>
    <message>
        <source>Move bars</source>
        <translation>Mover barras</translation>
    </message>
    <message>
        <source>Move a vertex</source>
        <translation>Mover vértice</translation>
    </message>
    <message>
        <source>Resize the section</source>
        <translation>Redimensionar a seção</translation>
    </message>
    <message>
        <source>Draw the section</source>
        <translation>Desenhar a seção</translation>
    </message>
    <message>
        <source>Add a bar</source>
        <translation>Adicionar barra</translation>
    </message>
    <message>
        <source>Change the bars&apos; diameter</source>
        <translation>Alterar o diâmetro das barras</translation>
    </message>
    <message>
        <source>Delete a vertex</source>
        <translation>Excluir vértice</translation>
    </message>
    <message>
        <source>Delete bars</source>
        <translation>Excluir barras</translation>
    </message>
    <message>
        <source>Mirror bars</source>
        <translation>Espelhar barras</translation>
    </message>
    <message>
        <source>Add a cross-tie</source>
        <translation>Adicionar um grampo</translation>
    </message>
    <message>
        <source>Remove a cross-tie</source>
        <translation>Remover um grampo</translation>
    </message>
    <message>
        <source>Return to automatic cross-ties</source>
        <translation>Voltar aos grampos automáticos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SectionPanel</name>
    <message>
        <source>Calculating…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>This load has no ultimate state to draw.</source>
        <translation>Esta carga não tem estado último a desenhar.</translation>
    </message>
    <message>
        <source>Ultimate state of the whole wall on the load&apos;s ray, though a strip governs: %1.</source>
        <translation>Estado último da parede inteira no raio da carga, embora uma faixa seja crítica: %1.</translation>
    </message>
    <message>
        <source>Ultimate state on the load&apos;s ray, not the state under the load: %1.</source>
        <translation>Estado-limite último com os esforços majorados na mesma proporção, e não sob os esforços atuantes: %1.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SectionStatus</name>
    <message>
        <source>Bar %1: %2</source>
        <translation>Barra %1: %2</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>Forma: %1</translation>
    </message>
    <message>
        <source>%1 (1 of %2 problems)</source>
        <translation>%1 (1 de %2 problemas)</translation>
    </message>
    <message>
        <source>Click to add a bar. Alt turns snapping off.</source>
        <translation>Clique para adicionar uma barra. Alt desliga o ajuste à grade.</translation>
    </message>
    <message>
        <source>Drag from one corner to the opposite one.</source>
        <translation>Arraste de um canto ao canto oposto.</translation>
    </message>
    <message>
        <source>Click each vertex, then the first one or Enter.</source>
        <translation>Clique em cada vértice e, ao final, no primeiro, ou tecle Enter.</translation>
    </message>
    <message>
        <source>Vertex %1: %2. Double-click an edge to add one.</source>
        <translation>Vértice %1: %2. Clique duas vezes em um lado para adicionar outro.</translation>
    </message>
    <message>
        <source>%1 of %2 bars are selected.</source>
        <translation>%1 de %2 barras selecionadas.</translation>
    </message>
    <message>
        <source>The area of the bars, and its ratio to the gross area of the section</source>
        <translation>A área das barras, As, e sua taxa em relação à área bruta da seção, ρ</translation>
    </message>
    <message>
        <source>Not added: %1</source>
        <translation>Não adicionado: %1</translation>
    </message>
    <message>
        <source>Click the bar at the other end.</source>
        <translation>Clique na barra da outra ponta.</translation>
    </message>
    <message>
        <source>Click two bars to add a cross-tie, or a cross-tie to remove it.</source>
        <translation>Clique em duas barras para adicionar um grampo, ou em um grampo para removê-lo.</translation>
    </message>
    <message>
        <source>The right button returns to automatic.</source>
        <translation>O botão direito volta ao automático.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SectionToolBar</name>
    <message>
        <source>Section tools</source>
        <translation>Ferramentas da seção</translation>
    </message>
    <message>
        <source>Select, move and resize</source>
        <translation>Selecionar, mover e redimensionar</translation>
    </message>
    <message>
        <source>Add bars by clicking</source>
        <translation>Adicionar barras com cliques</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>Desenhar retângulo</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Desenhar polígono</translation>
    </message>
    <message>
        <source>Draw a hole</source>
        <translation>Desenhar furo</translation>
    </message>
    <message>
        <source>Add a bar in the middle</source>
        <translation>Adicionar barra no centro</translation>
    </message>
    <message>
        <source>Select all bars</source>
        <translation>Selecionar todas as barras</translation>
    </message>
    <message>
        <source>Mirror bars between left and right</source>
        <translation>Espelhar barras entre esquerda e direita</translation>
    </message>
    <message>
        <source>Mirror bars between top and bottom</source>
        <translation>Espelhar barras entre cima e baixo</translation>
    </message>
    <message>
        <source>Delete the selected bars or vertex</source>
        <translation>Excluir as barras ou o vértice selecionados</translation>
    </message>
    <message>
        <source>Delete the hole of the selected vertex</source>
        <translation>Excluir o furo do vértice selecionado</translation>
    </message>
    <message>
        <source>Delete a hole</source>
        <translation>Excluir furo</translation>
    </message>
    <message>
        <source>Snap to the grid and the cover</source>
        <translation>Ajustar à grade e ao cobrimento</translation>
    </message>
    <message>
        <source>Show the neutral axis, strains and stresses</source>
        <translation>Mostrar a linha neutra, as deformações e as tensões</translation>
    </message>
    <message>
        <source>Show the table of coordinates</source>
        <translation>Mostrar a tabela de coordenadas</translation>
    </message>
    <message>
        <source>Fit the section in the view</source>
        <translation>Enquadrar a seção na vista</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Add or remove cross-ties</source>
        <translation>Adicionar ou remover grampos</translation>
    </message>
    <message>
        <source>Add or remove a cross-tie between the two bars</source>
        <translation>Adicionar ou remover um grampo entre as duas barras</translation>
    </message>
    <message>
        <source>Return to automatic cross-ties</source>
        <translation>Voltar aos grampos automáticos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ShapeFields</name>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>The shape of the section. &quot;Polygon&quot; lets you edit the present shape by its vertices.</source>
        <translation>A forma da seção. &quot;Polígono&quot; permite editar a forma atual pelos vértices.</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Retângulo</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Depth h</source>
        <translation>Altura h</translation>
    </message>
    <message>
        <source>The overall size along y</source>
        <translation>A dimensão total na direção y</translation>
    </message>
    <message>
        <source>Thickness tf</source>
        <translation>Espessura tf</translation>
    </message>
    <message>
        <source>The thickness of the parts that run along x</source>
        <translation>A espessura das partes paralelas a x</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cobrimento</translation>
    </message>
    <message>
        <source>The cover, from the face to the outside of the ties; left empty, it is not checked</source>
        <translation>O cobrimento, da face ao lado externo dos estribos; se vazio, não é verificado</translation>
    </message>
    <message>
        <source>Change the cover</source>
        <translation>Alterar o cobrimento</translation>
    </message>
    <message>
        <source>Resize the section</source>
        <translation>Redimensionar a seção</translation>
    </message>
    <message>
        <source>Change the shape</source>
        <translation>Alterar a forma</translation>
    </message>
    <message>
        <source>Diameter D</source>
        <translation>Diâmetro D</translation>
    </message>
    <message>
        <source>Width b</source>
        <translation>Largura b</translation>
    </message>
    <message>
        <source>The outer diameter</source>
        <translation>O diâmetro externo</translation>
    </message>
    <message>
        <source>The overall size along x</source>
        <translation>A dimensão total na direção x</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>Espessura t</translation>
    </message>
    <message>
        <source>Thickness tw</source>
        <translation>Espessura tw</translation>
    </message>
    <message>
        <source>The thickness of the wall</source>
        <translation>A espessura da parede</translation>
    </message>
    <message>
        <source>The thickness of the parts that run along y</source>
        <translation>A espessura das partes paralelas a y</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>cobr.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SharingDialog</name>
    <message>
        <source>Share details</source>
        <translation>Unificar detalhes</translation>
    </message>
    <message>
        <source>Each set of lines can be built from one detail that passes in all of them. Its columns are grouped storey by storey, so that they stay alike.</source>
        <translation>Cada conjunto de prumadas pode ser executado com um só detalhe, que atende em todas. Seus pilares são agrupados por pavimento, para que continuem iguais.</translation>
    </message>
    <message>
        <source>Sets of lines</source>
        <translation>Conjuntos de prumadas</translation>
    </message>
    <message>
        <source>Click a set to take it or leave it</source>
        <translation>Clique em um conjunto para incluí-lo ou deixá-lo de fora</translation>
    </message>
    <message>
        <source>&amp;Share the selected</source>
        <translation>&amp;Unificar os selecionados</translation>
    </message>
    <message>
        <source>Share the selected</source>
        <translation>Unificar os selecionados</translation>
    </message>
    <message>
        <source>Undo gives each line its own bars back</source>
        <translation>Desfazer devolve a cada prumada as suas barras</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SheetCanvas</name>
    <message>
        <source>The sheet</source>
        <translation>A prancha</translation>
    </message>
    <message>
        <source>Zoom with the wheel, or with + and −. Drag or use the arrows to move.</source>
        <translation>Amplie com a roda do mouse, ou com + e −. Arraste ou use as setas para mover.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::ShorterLengths</name>
    <message>
        <source>Takes this share of the column&apos;s length as both effective lengths in fire</source>
        <translation>Adota esta fração do comprimento do pilar para os dois comprimentos equivalentes no incêndio</translation>
    </message>
    <message>
        <source>Change the lengths in fire</source>
        <translation>Alterar os comprimentos no incêndio</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SignSketch</name>
    <message>
        <source>Axes and signs</source>
        <translation>Eixos e sinais</translation>
    </message>
    <message>
        <source>x runs along b and y along h. Compression is positive. A positive Mx compresses the +y face, and a positive My the +x face. The same sign at the top and the bottom means single curvature.</source>
        <translation>x tem a direção de b, e y, a de h. A compressão é positiva. Mx positivo comprime a face +y, e My positivo, a face +x. Sinais iguais no topo e na base indicam curvatura simples.</translation>
    </message>
    <message>
        <source>compressed
faces</source>
        <translation>faces
comprimidas</translation>
    </message>
    <message>
        <source>same sign:
single curvature</source>
        <translation>mesmo sinal:
curvatura simples</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SimilarTestsNote</name>
    <message>
        <source>Similar tests can be found only for a valid column with a length and a compressive load.</source>
        <translation>Só é possível buscar ensaios semelhantes para um pilar válido, com comprimento e carga de compressão.</translation>
    </message>
    <message>
        <source>No test is like this column, so the tests say nothing of the methods&apos; error here.</source>
        <translation>Nenhum ensaio se parece com este pilar; logo, os ensaios nada dizem sobre o erro dos métodos neste caso.</translation>
    </message>
    <message>
        <source>Too few tests are like this column (%1 of the %2 needed) to judge the methods by.</source>
        <translation>Há poucos ensaios semelhantes a este pilar (%1 dos %2 necessários) para avaliar os métodos.</translation>
    </message>
    <message>
        <source>The tests are rectangular, and this column is not.</source>
        <translation>Os ensaios são de seção retangular, e este pilar não.</translation>
    </message>
    <message>
        <source>%1, under %2, about %3, has λ = %4, a mean fc of %5, e/d = %6 and ρl = %7. Similar tests have %8.</source>
        <translation>%1, sob %2, em torno de %3, tem λ = %4, fc médio de %5, e/d = %6 e ρl = %7. Os ensaios semelhantes têm %8.</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 a %3</translation>
    </message>
</context>
<context>
    <name>prumo::ui::StabilityDialog</name>
    <message>
        <source>Global stability about %1</source>
        <translation>Estabilidade global em torno de %1</translation>
    </message>
    <message>
        <source>Use it for every column that sways about %1</source>
        <translation>Usar em todos os pilares de nós móveis em torno de %1</translation>
    </message>
    <message>
        <source>Floors</source>
        <translation>Pavimentos</translation>
    </message>
    <message>
        <source>One row for each floor, in any order</source>
        <translation>Uma linha por pavimento, em qualquer ordem</translation>
    </message>
    <message>
        <source>Both values describe the whole building</source>
        <translation>Os dois valores descrevem o edifício inteiro</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet, in this table&apos;s units</source>
        <translation>Cola células de uma planilha, nas unidades desta tabela</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Empty the selected cells</source>
        <translation>Esvazia as células selecionadas</translation>
    </message>
    <message>
        <source>Give each floor its level, both forces and its displacement.</source>
        <translation>Informe a cota, as duas forças e o deslocamento de cada pavimento.</translation>
    </message>
    <message>
        <source>Type or paste one row for each floor, from a first-order analysis of the building under design forces along %1, with cracked stiffnesses. Under EN 1992-1-1 they are those of 5.8.7.2, with creep.</source>
        <translation>Digite ou cole uma linha por pavimento, de uma análise de 1ª ordem do edifício sob forças de cálculo na direção %1, com rigidezes reduzidas pela fissuração. Na EN 1992-1-1, são as de 5.8.7.2, com fluência.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::StoreysDialog</name>
    <message>
        <source>The columns&apos; &amp;lengths follow their storeys</source>
        <translation>Os &amp;comprimentos dos pilares acompanham os pavimentos</translation>
    </message>
    <message>
        <source>Lengths follow</source>
        <translation>Comprimentos acompanham</translation>
    </message>
    <message>
        <source>Each column grows or shrinks by as much as its storey does</source>
        <translation>Cada lance aumenta ou diminui tanto quanto seu pavimento</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Why the columns do not stack</source>
        <translation>Por que os lances não se empilham</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Pavimentos</translation>
    </message>
    <message>
        <source>A storey&apos;s level is that of the floor at the top of its columns. A new height moves the floors above; a new level moves that floor alone.</source>
        <translation>O nível de um pavimento é o do piso no topo de seus pilares. Uma nova altura desloca os pisos acima; um novo nível desloca só aquele piso.</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Pavimento</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Beam depth</source>
        <translation>Altura da viga</translation>
    </message>
    <message>
        <source>Level of the footings</source>
        <translation>Nível das fundações</translation>
    </message>
    <message>
        <source>The top of the footings, on which the lowest storey stands</source>
        <translation>O topo das fundações, onde nasce o pavimento mais baixo</translation>
    </message>
    <message>
        <source>Top of the footings</source>
        <translation>Topo das fundações</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>não informada</translation>
    </message>
    <message>
        <source>Move this storey up</source>
        <translation>Subir este pavimento</translation>
    </message>
    <message>
        <source>Move this storey down</source>
        <translation>Descer este pavimento</translation>
    </message>
    <message>
        <source>Remove this storey, which has no columns</source>
        <translation>Remover este pavimento, que não tem pilares</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>Nível de %1</translation>
    </message>
    <message>
        <source>Of the floor that the storey&apos;s columns carry. Empty, it follows from their length</source>
        <translation>Do piso que os pilares do pavimento suportam. Se vazio, decorre do comprimento deles</translation>
    </message>
    <message>
        <source>Height of %1</source>
        <translation>Altura de %1</translation>
    </message>
    <message>
        <source>From floor to floor</source>
        <translation>De piso a piso</translation>
    </message>
    <message>
        <source>Beam depth of %1</source>
        <translation>Altura das vigas de %1</translation>
    </message>
    <message>
        <source>Under that floor, with the slab</source>
        <translation>Sob esse piso, incluindo a laje</translation>
    </message>
    <message>
        <source>Every line stacks.</source>
        <translation>Os lances de todas as prumadas conferem com os níveis dos pavimentos.</translation>
    </message>
    <message>
        <source>Edit the storeys</source>
        <translation>Editar os pavimentos</translation>
    </message>
</context>
<context>
    <name>prumo::ui::StudyResults</name>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>The result to plot</source>
        <translation>O resultado a traçar</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Em função de</translation>
    </message>
    <message>
        <source>What lies along the horizontal axis</source>
        <translation>O que fica no eixo horizontal</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>The study&apos;s column to plot</source>
        <translation>O pilar do estudo a traçar</translation>
    </message>
    <message>
        <source>Plot of the study</source>
        <translation>Gráfico do estudo</translation>
    </message>
    <message>
        <source>Results of the study</source>
        <translation>Resultados do estudo</translation>
    </message>
    <message>
        <source>One row for each result</source>
        <translation>Uma linha por resultado</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabela…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Exportar a tabela</translation>
    </message>
    <message>
        <source>Export every result as CSV or XLSX</source>
        <translation>Exporta todos os resultados em CSV ou XLSX</translation>
    </message>
    <message>
        <source>against</source>
        <translation>versus</translation>
    </message>
    <message>
        <source>Published value</source>
        <translation>Valor publicado</translation>
    </message>
    <message>
        <source>The results appear here once the study has run.</source>
        <translation>Os resultados aparecem aqui quando o estudo terminar.</translation>
    </message>
    <message>
        <source>The value that the plot holds</source>
        <translation>O valor que o gráfico mantém fixo</translation>
    </message>
</context>
<context>
    <name>prumo::ui::StudyView</name>
    <message>
        <source>Give the column a load.</source>
        <translation>Informe uma carga para o pilar.</translation>
    </message>
    <message>
        <source>There is no diagram until the input is mended.</source>
        <translation>Não há diagrama até que os dados sejam corrigidos.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SweepFields</name>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>What to vary</source>
        <translation>O que variar</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>Número de valores</translation>
    </message>
    <message>
        <source>How many values to take, evenly spaced, both ends included</source>
        <translation>Quantos valores tomar, igualmente espaçados, incluídos os extremos</translation>
    </message>
    <message>
        <source>Nothing else</source>
        <translation>Nada mais</translation>
    </message>
    <message>
        <source> values</source>
        <translation> valores</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The first value</source>
        <translation>O primeiro valor</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>The last value</source>
        <translation>O último valor</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SweepForm</name>
    <message>
        <source>Codes and methods</source>
        <translation>Normas e métodos</translation>
    </message>
    <message>
        <source>Each gives its own line. A code alone takes its automatic method</source>
        <translation>Cada um gera sua própria curva. Uma norma sozinha usa seu método automático</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>What to compute at each point. β needs permanent and live loads</source>
        <translation>O que calcular em cada ponto. β exige cargas permanentes e acidentais</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Design the steel at each point</source>
        <translation>Dimensionar em cada ponto</translation>
    </message>
    <message>
        <source>Design the steel</source>
        <translation>Dimensionar a armadura</translation>
    </message>
    <message>
        <source>Scale the bars to the steel that each code asks for, before finding capacity, cost or β</source>
        <translation>Ajusta as barras à armadura que cada norma exige, antes de calcular a capacidade, o custo ou β</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>Em torno de x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>Em torno de y</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Governing plane</source>
        <translation>Plano crítico</translation>
    </message>
    <message>
        <source>%1, about %2</source>
        <translation>%1, em torno de %2</translation>
    </message>
    <message>
        <source>The plane of the slenderness, e/h and the total moment</source>
        <translation>O plano de λ, de e/h e do momento total</translation>
    </message>
</context>
<context>
    <name>prumo::ui::SweepPage</name>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>A sweep of this column, or a ready study</source>
        <translation>Uma varredura deste pilar, ou um estudo pronto</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Executar o estudo</translation>
    </message>
    <message>
        <source>Compute every point, on every core</source>
        <translation>Calcula todos os pontos, em todos os núcleos</translation>
    </message>
    <message>
        <source>This column</source>
        <translation>Este pilar</translation>
    </message>
    <message>
        <source>β under NBR and ACI (Oliveira)</source>
        <translation>β pela NBR e pelo ACI (Oliveira)</translation>
    </message>
    <message>
        <source>The four curves over λ (Leite)</source>
        <translation>As quatro curvas × λ (Leite)</translation>
    </message>
    <message>
        <source>Open a study file…</source>
        <translation>Abrir arquivo de estudo…</translation>
    </message>
    <message>
        <source>Save this sweep as a study file…</source>
        <translation>Salvar esta varredura como estudo…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Abrir um estudo</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudos (*.json)</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Salvar o estudo</translation>
    </message>
    <message>
        <source>NBR against EN, after Paixão</source>
        <translation>NBR e EN, segundo Paixão</translation>
    </message>
    <message>
        <source>Paixão&apos;s own columns</source>
        <translation>Os pilares de Paixão</translation>
    </message>
</context>
<context>
    <name>prumo::ui::TestFilterPanel</name>
    <message>
        <source>Doubtful tests</source>
        <translation>Duvidosos</translation>
    </message>
    <message>
        <source>Biaxial tests</source>
        <translation>Flexão oblíqua</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Coletânea</translation>
    </message>
    <message>
        <source>The work that gathered the tests. Over all collections, each specimen counts once.</source>
        <translation>O trabalho que reuniu os ensaios. No conjunto das coletâneas, cada exemplar conta uma só vez.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>The authors who made the tests</source>
        <translation>Os autores dos ensaios</translation>
    </message>
    <message>
        <source>Include tests whose printed figures contradict each other</source>
        <translation>Inclui os ensaios cujos valores publicados se contradizem</translation>
    </message>
    <message>
        <source>Include tests loaded off both axes</source>
        <translation>Inclui os ensaios com excentricidade nas duas direções</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Clear filters</source>
        <translation>Limpar filtros</translation>
    </message>
    <message>
        <source>Show all the tests</source>
        <translation>Mostra todos os ensaios</translation>
    </message>
    <message>
        <source>%1: the least shown</source>
        <translation>%1: o menor valor mostrado</translation>
    </message>
    <message>
        <source>%1: the most shown</source>
        <translation>%1: o maior valor mostrado</translation>
    </message>
    <message>
        <source>All collections</source>
        <translation>Todas as coletâneas</translation>
    </message>
    <message>
        <source>All series</source>
        <translation>Todas as séries</translation>
    </message>
</context>
<context>
    <name>prumo::ui::TestSourcePanel</name>
    <message>
        <source>Shipped</source>
        <translation>Incluídos</translation>
    </message>
    <message>
        <source>Open tests…</source>
        <translation>Abrir ensaios…</translation>
    </message>
    <message>
        <source>Open tests</source>
        <translation>Abrir ensaios</translation>
    </message>
    <message>
        <source>Read your own tests from CSV or XLSX. The headings are b_mm, h_mm, bars (x:y:area), length_mm, ex_mm, ey_mm, fc_mpa, fy_mpa and p_test_kn.</source>
        <translation>Lê os seus ensaios de CSV ou XLSX. Os cabeçalhos são b_mm, h_mm, bars (x:y:área), length_mm, ex_mm, ey_mm, fc_mpa, fy_mpa e p_test_kn.</translation>
    </message>
    <message>
        <source>Shipped tests</source>
        <translation>Ensaios incluídos</translation>
    </message>
    <message>
        <source>Go back to the tests that come with Prumo</source>
        <translation>Volta aos ensaios que acompanham o Prumo</translation>
    </message>
    <message>
        <source>These headings were not read: %1.</source>
        <translation>Estes cabeçalhos não foram lidos: %1.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.xlsx);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Ponto decimal</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Vírgula decimal</translation>
    </message>
    <message>
        <source>Reading the tests…</source>
        <translation>Lendo os ensaios…</translation>
    </message>
</context>
<context>
    <name>prumo::ui::TestSourcesPage</name>
    <message>
        <source>Sources and caveats</source>
        <translation>Fontes e ressalvas</translation>
    </message>
    <message>
        <source>Where the shipped tests come from, and what is uncertain in them</source>
        <translation>De onde vêm os ensaios incluídos, e o que há de incerto neles</translation>
    </message>
    <message>
        <source>Before you rely on these figures</source>
        <translation>Antes de confiar nestes números</translation>
    </message>
    <message>
        <source>A language model transcribed the shipped tests from the theses below, not from the original papers.</source>
        <translation>Um modelo de linguagem transcreveu os ensaios incluídos das teses abaixo, e não dos artigos originais.</translation>
    </message>
    <message>
        <source>All are taken as short-term tests of pinned columns with equal end eccentricities. They say nothing of creep.</source>
        <translation>Todos são tomados como ensaios de curta duração de pilares biarticulados, com excentricidades iguais nas extremidades. Nada dizem sobre a fluência.</translation>
    </message>
    <message>
        <source>P–M(L) and P–M(NL) are for understanding, not code checks. P–M(L) is unsafe above λ = 35.</source>
        <translation>P–M(L) e P–M(NL) são didáticos, não verificações de norma. P–M(L) é contra a segurança acima de λ = 35.</translation>
    </message>
    <message>
        <source>Few tests support any simple method at fc ≥ 75 MPa with e/d &lt; 0.3.</source>
        <translation>Poucos ensaios respaldam qualquer método simplificado para fc ≥ 75 MPa com e/d &lt; 0,3.</translation>
    </message>
    <message>
        <source>Here the general method uses the mean laws of the fib Model Code 2010, not those of a design code. No constant was fitted to the tests.</source>
        <translation>Aqui o método geral usa as leis médias do fib Model Code 2010, e não as de uma norma de projeto. Nenhuma constante foi ajustada aos ensaios.</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Collection %1: table A.1 of %2</source>
        <translation>Coletânea %1: tabela A.1 de %2</translation>
    </message>
    <message>
        <source>Collections %1 and %2: tables 5.1 to 5.3 of %3</source>
        <translation>Coletâneas %1 e %2: tabelas 5.1 a 5.3 de %3</translation>
    </message>
    <message>
        <source>Collection %1: tables 2.3 and 2.5 to 2.8 of &quot;%2&quot;, a chapter of a thesis that gives no author, year, title or university.</source>
        <translation>Coletânea %1: tabelas 2.3 e 2.5 a 2.8 de &quot;%2&quot;, capítulo de uma tese que não informa autor, ano, título nem universidade.</translation>
    </message>
    <message>
        <source>The tests were made by: %1.</source>
        <translation>Os ensaios foram realizados por: %1.</translation>
    </message>
    <message>
        <source>What was assumed</source>
        <translation>O que foi admitido</translation>
    </message>
    <message>
        <source>Leite gives d and a steel ratio. It is read as all the steel over b·d, and placed in four corner bars.</source>
        <translation>Leite informa d e uma taxa de armadura. Ela é lida como toda a armadura sobre b·d, disposta em quatro barras de canto.</translation>
    </message>
    <message>
        <source>A yield stress of 500 MPa is always a guess, as is Galano&apos;s 20 mm from the face to the bars.</source>
        <translation>A tensão de escoamento de 500 MPa é sempre uma suposição, assim como os 20 mm da face às barras em Galano.</translation>
    </message>
    <message>
        <source>Kim &amp; Yang&apos;s depth is 80 mm, from their slenderness; 65 is printed. Goyal&apos;s misprinted section is read as 76.2 mm.</source>
        <translation>A altura em Kim &amp; Yang é 80 mm, deduzida da esbeltez; o valor impresso é 65. A seção de Goyal, com erro de impressão, é lida como 76,2 mm.</translation>
    </message>
    <message>
        <source>Each specimen&apos;s tooltip lists the values that were assumed for it.</source>
        <translation>A dica de cada exemplar lista os valores adotados para ele.</translation>
    </message>
    <message>
        <source>Weaknesses</source>
        <translation>Limitações</translation>
    </message>
    <message>
        <source>Of 529 rows, 109 repeat a specimen, and copies differ by up to 17 % in fc and 200 mm in length. Over all collections each counts once.</source>
        <translation>Das 529 linhas, 109 repetem um exemplar, e as cópias diferem em até 17 % no fc e 200 mm no comprimento. No conjunto das coletâneas, cada um conta uma só vez.</translation>
    </message>
    <message>
        <source>Galano&apos;s and Pallarés&apos;s fc is 0.8 of the cube strength.</source>
        <translation>O fc de Galano e de Pallarés é 0,8 da resistência cúbica.</translation>
    </message>
    <message>
        <source>Hognestad&apos;s eccentricities seem to include the deflection at failure, which then counts twice. In 29 rows the lighter face has fy = 414 MPa, entered as 301.</source>
        <translation>As excentricidades de Hognestad parecem incluir a flecha na ruína, que então conta duas vezes. Em 29 linhas, a face menos armada tem fy = 414 MPa, lançado como 301.</translation>
    </message>
    <message>
        <source>Marked as doubtful: three of Kottb&apos;s tests, 14 to 23 % above the section&apos;s plastic capacity, and three of Pallarés&apos;s, whose eccentricity contradicts the load&apos;s angle.</source>
        <translation>Marcados como duvidosos: três ensaios de Kottb, de 14 a 23 % acima da capacidade plástica da seção, e três de Pallarés, cuja excentricidade contradiz o ângulo da carga.</translation>
    </message>
    <message>
        <source>Melo&apos;s deflections are erratic. Pallarés&apos;s columns loaded in the strong plane also moved in the weak one.</source>
        <translation>As flechas de Melo são erráticas. Os pilares de Pallarés carregados no plano de maior inércia também se deslocaram no de menor.</translation>
    </message>
    <message>
        <source>Goyal&apos;s paper is on sustained load and Lima Junior&apos;s partly on steel fibres; the theses do not say that these rows had either. Galano&apos;s SCC is self-compacting concrete.</source>
        <translation>O artigo de Goyal trata de carga de longa duração, e o de Lima Junior, em parte, de fibras de aço; as teses não dizem que estas linhas tivessem uma ou outra. O SCC de Galano é concreto autoadensável.</translation>
    </message>
    <message>
        <source>Left out: three plain and three concentric columns, one whose load is lost and one whose load is misprinted.</source>
        <translation>Excluídos: três pilares sem armadura, três com carga centrada, um cuja carga se perdeu e um cuja carga tem erro de impressão.</translation>
    </message>
</context>
<context>
    <name>prumo::ui::TiesButton</name>
    <message>
        <source>Ties</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>The ties&apos; diameter and spacing; click to change them</source>
        <translation>O diâmetro e o espaçamento dos estribos; clique para alterá-los</translation>
    </message>
    <message>
        <source>Tie diameter</source>
        <translation>Diâmetro dos estribos</translation>
    </message>
    <message>
        <source>The ties&apos; diameter, from the code&apos;s catalogue</source>
        <translation>O diâmetro dos estribos, entre as bitolas da norma</translation>
    </message>
    <message>
        <source>Tie spacing</source>
        <translation>Espaçamento dos estribos</translation>
    </message>
    <message>
        <source>The ties&apos; spacing along the column, or the spiral&apos;s pitch</source>
        <translation>O espaçamento dos estribos ao longo do pilar, ou o passo da espiral</translation>
    </message>
    <message>
        <source>Tie strength</source>
        <translation>Resistência dos estribos</translation>
    </message>
    <message>
        <source>The column has ties</source>
        <translation>O pilar tem estribos</translation>
    </message>
    <message>
        <source>Without ties, the rules that need them are not checked</source>
        <translation>Sem estribos, as regras que dependem deles não são verificadas</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diâmetro</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaçamento</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Escoamento</translation>
    </message>
    <message>
        <source>Place cross-ties wherever the code asks for them</source>
        <translation>Coloca estribos suplementares (grampos) onde a norma os exigir</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Espiral</translation>
    </message>
    <message>
        <source>A continuous spiral instead of hoops, in a circle or a ring</source>
        <translation>Uma espiral contínua em vez de estribos isolados, em seção circular ou anelar</translation>
    </message>
    <message>
        <source>Change the ties</source>
        <translation>Alterar os estribos</translation>
    </message>
    <message>
        <source>Spiral %1 / %2</source>
        <translation>Espiral %1 c/ %2</translation>
    </message>
    <message>
        <source>Ties %1 / %2</source>
        <translation>Estr. %1 c/ %2</translation>
    </message>
    <message>
        <source>No ties</source>
        <translation>Sem estribos</translation>
    </message>
    <message>
        <source>The ties&apos; yield strength; that of the bars if empty</source>
        <translation>A resistência característica dos estribos ao escoamento; se vazia, a das barras</translation>
    </message>
    <message>
        <source>Spiral %1 @ %2</source>
        <translation>Espiral %1 c/ %2</translation>
    </message>
    <message>
        <source>Ties %1 @ %2</source>
        <translation>Estribos %1 c/ %2</translation>
    </message>
    <message>
        <source>Automatic cross-ties</source>
        <translation>Grampos automáticos</translation>
    </message>
    <message>
        <source>Return to automatic cross-ties</source>
        <translation>Voltar aos grampos automáticos</translation>
    </message>
    <message>
        <source>Drop those placed by hand (%1)</source>
        <translation>Descartar os colocados à mão (%1)</translation>
    </message>
    <message>
        <source>%1, ends %2</source>
        <translation>%1, extr. %2</translation>
    </message>
</context>
<context>
    <name>prumo::ui::TitleBlockEditor</name>
    <message>
        <source>Title block</source>
        <translation>Carimbo</translation>
    </message>
    <message>
        <source>Edit the title block</source>
        <translation>Editar o carimbo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Escolher um logotipo</translation>
    </message>
    <message>
        <source>A PNG or JPEG picture for the title block; it is kept in the project&apos;s file</source>
        <translation>Uma imagem PNG ou JPEG para o carimbo; fica guardada no arquivo do projeto</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Remover o logotipo</translation>
    </message>
    <message>
        <source>Leave the title block with no logo</source>
        <translation>Deixa o carimbo sem logotipo</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Imagens (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>%1 is not a PNG or JPEG picture that can be read.</source>
        <translation>%1 não é uma imagem PNG ou JPEG legível.</translation>
    </message>
    <message>
        <source>Change the logo</source>
        <translation>Alterar o logotipo</translation>
    </message>
</context>
<context>
    <name>prumo::ui::VariablesModel</name>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribuição</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>V or σ</source>
        <translation>V ou σ</translation>
    </message>
    <message>
        <source>Design point</source>
        <translation>Ponto de projeto</translation>
    </message>
    <message>
        <source>The random variable</source>
        <translation>A variável aleatória</translation>
    </message>
    <message>
        <source>The shape of its distribution</source>
        <translation>A forma de sua distribuição</translation>
    </message>
    <message>
        <source>It stays in proportion to the column&apos;s nominal value. Empty the cell for the default</source>
        <translation>Mantém-se proporcional ao valor nominal do pilar. Apague a célula para voltar ao padrão</translation>
    </message>
    <message>
        <source>The coefficient of variation, or a dimension&apos;s standard deviation. 0 holds the variable at its mean</source>
        <translation>O coeficiente de variação, ou o desvio-padrão de uma dimensão. 0 fixa a variável na média</translation>
    </message>
    <message>
        <source>Its value in the most likely way of failing, by FORM</source>
        <translation>Seu valor no modo de falha mais provável, pelo FORM</translation>
    </message>
    <message>
        <source>Edit a random variable</source>
        <translation>Editar variável aleatória</translation>
    </message>
</context>
<context>
    <name>prumo::ui::VerdictBar</name>
    <message>
        <source>Verdict</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Nenhum pilar</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Avisos: %1</translation>
    </message>
    <message>
        <source>Out of date: checking again…</source>
        <translation>Desatualizado: verificando de novo…</translation>
    </message>
    <message>
        <source>The number is the utilisation: the loads over the most that the column carries. Click for the findings.</source>
        <translation>O número é a utilização: as cargas sobre o máximo a que o pilar resiste. Clique para ver os avisos.</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Não verificado: %1</translation>
    </message>
</context>
<context>
    <name>prumo::ui::WindowKeeper</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Show the window and its numbers in this language</source>
        <translation>Mostra a janela e seus números neste idioma</translation>
    </message>
</context>
<context>
    <name>prumo::ui::Workspace</name>
    <message>
        <source>Column</source>
        <translation>Pilar</translation>
    </message>
    <message>
        <source>The section, its loads, its diagrams and its results</source>
        <translation>A seção, suas cargas, seus diagramas e seus resultados</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Áreas de trabalho</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
</context>
</TS>
