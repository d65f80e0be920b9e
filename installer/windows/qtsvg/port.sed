# Lets Qt 5.15's SVG module compile against Qt 6. An extended sed script.

# String views take the place of references into strings.
s/QStringRef\(([a-zA-Z.]+)\.string\(\), \1\.position\(\)( \+ [a-z0-9]+)?, /\1.mid(0\2, /
s/QStringRef ([a-zA-Z]+)\(([a-zA-Z.]+)\.string\(\), \2\.position\(\) \+ /QStringRef \1 = \2.mid(/
s/str\.string\(\)->constData\(\) \+ str\.position\(\)/str.constData()/
s/QStringRef\(&([a-z.]+), /QStringView(\1).mid(/
s/QStringRef ref\(&name, /QStringRef ref = QStringView(name).mid(/
s/(QStringRef( str)?)\(&/\1(/
s/QXmlStreamStringRef\((.*)\);/\1.toString();/
s/QXmlStreamStringRef/QString/
s/QStringRef/QStringView/g
s/midRef/mid/
/^static qreal toDouble\(const QStringView/,/^\}/s/= toDouble\(c\)/= c ? toDouble(c) : 0/
s/colorStrTr\.unicode\(\)/colorStrTr.constData()/

# A number is no longer a character, and a stream is UTF-8 already.
s/(unicode|\(end\)) = 0;/\1 = QChar();/
s/\? 0 : uncStr/? QChar() : uncStr/
/setCodec|qtextcodec/d

# A font's weight is now on the scale of SVG's.
s/setWeight\(SVGToQtWeight\(/setWeight(QFont::Weight(/
/svgWeight \*= 10;/s/svgWeight \*= 10/break/

s/qmatrix\.h/qtransform.h/
s/^#if QT_DEPRECATED_SINCE\(5, 15\)/#if 0/
s/QString attribute\(NodePtr node, const QString &name\)/QString attributeValue(NodePtr node, const QCss::AttributeSelector \&selector)/
/QString attributeValue\(/,/^    \}/s/name ==/selector.name ==/
