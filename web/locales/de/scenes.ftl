## phased-array

scene-4ea2a8 = Phasengesteuerte Gruppe
scene-7d2444 = Eine Reihe von Quellen steht eine Viertelwellenlänge über einer Metallwand. Jede eilt ihrer Nachbarin um dieselbe Phase nach, sodass sich ihre Elementarwellen zu einer geneigten Front vereinen. So schwenken Radargeräte und 5G-Masten ihre Keulen, ganz ohne bewegte Teile.
scene-016592 = Schwenken Sie auf 60°. Warum wird die Keule beim Schwenken breiter?
scene-b6392a = Gruppenantennen
scene-d0271c = Strahlschwenkung
scene-00ada6 = Schwenkwinkel
scene-e1ff7a = Elemente
scene-62a822 = Abstand
scene-4d6fe9 = Gruppenfaktor mit Spiegelung an der Wand

## two-sources

scene-103844 = Zwei Quellen
scene-667ef5 = Zwei Quellen gleicher Frequenz interferieren. Wo der Gangunterschied ganze Wellenlängen beträgt, verstärken sich die Wellen, und mitten zwischen diesen Richtungen löschen sie sich aus.
scene-6a24d0 = Zählen Sie die Keulen bei Abständen von einer, zwei und drei Wellenlängen (je 100 mm). Wie lautet die Regel?
scene-5029a6 = Interferenz
scene-b37ad3 = Phasendifferenz
scene-36c6a3 = Interferenz zweier Quellen

## cardioid

scene-d782c9 = Kardioidenpaar
scene-ceea0a = Zwei Quellen stehen eine Viertelwellenlänge auseinander und schwingen um eine Viertelperiode versetzt. Nach vorn verstärken sich ihre Wellen, nach hinten löschen sie sich aus. Ein Huygens-Element hat ein ähnlich einseitiges Richtdiagramm.
scene-731eb3 = Welche Phase kehrt das Richtdiagramm um? Welche legt eine Nullstelle senkrecht nach oben?
scene-69d18a = Phase der rechten Quelle
scene-a28d40 = Gruppenfaktor

## end-fire

scene-5d0135 = Längsstrahler
scene-648fd0 = Eilt jede Quelle gerade um die Zeit nach, die eine Welle bis zu ihr braucht, so strahlt die Gruppe längs ihrer eigenen Achse. Etwas zusätzliche Nacheilung macht die Keule noch schmaler, wie Hansen und Woodyard fanden.
scene-08213d = Erhöhen Sie die zusätzliche Nacheilung, bis die Keule am schmalsten ist. Was geschieht mit den Nebenkeulen?
scene-449397 = Zusatznacheilung je Element

## tapered-array

scene-274c15 = Gruppe mit abfallender Belegung
scene-111dfd = Gleiche Ströme ergeben die schmalste Keule, aber Nebenkeulen, die nur 13 dB darunter liegen. Speist man die äußeren Elemente schwächer, sinken die Nebenkeulen, und die Hauptkeule wird breiter. Das Richtdiagramm ist die Fourier-Transformierte der Ströme; hier wirkt also eine Fensterfunktion.
scene-f18b5a = Gehen Sie auf der dB-Skala von keinem zu vollem Randabfall. Wie viele dB gewinnen Sie, und wie viele Grad kostet das?
scene-fc739f = Amplitudenbelegung
scene-2c2449 = Randabfall
scene-e52e73 = Gewichteter Gruppenfaktor

## grating-lobes

scene-273978 = Gitterkeulen
scene-e5a384 = Stehen die Elemente zu weit auseinander, sind die Wellen auch in unerwünschten Richtungen in Phase. Diese Gitterkeulen sind so stark wie die Hauptkeule. Sie sind das Aliasing einer abgetasteten Apertur.
scene-550e04 = Wie groß darf der Abstand bei einem Schwenkwinkel von 30° höchstens sein, damit es auf jeder Seite der Gruppe nur eine Hauptkeule gibt?

## circular-array

scene-27f170 = Kreisgruppe
scene-213020 = Quellen auf einem Kreis, jede um ihren Vorsprung verzögert, senden eine Keule in eine beliebige Richtung. Anders als eine gerade Reihe sieht der Ring von allen Seiten gleich aus, daher behält die Keule ihre Breite.
scene-01c406 = Schwenken Sie die Keule einmal rundherum. Entfernen Sie dann Elemente: Wann zerfällt das Richtdiagramm?
scene-90c0ea = Strahlrichtung
scene-6fe066 = Radius

## dipole

scene-5dba96 = Kurzer Dipol
scene-0c0a51 = Ein kurzes Stromelement in der Bildebene strahlt am stärksten zur Seite und gar nicht längs seiner Achse. Zwei gekreuzte Ströme, um eine Viertelperiode versetzt, bilden einen Kreuzdipol, dessen Welle als Spirale abläuft.
scene-5c9466 = Erhöhen Sie den zweiten Strom auf 1. Warum wird das Richtdiagramm zum Kreis, und warum nicht bei einer Phase von 0°?
scene-44ba82 = Antennen
scene-6c42a0 = Dipole
scene-975f99 = Zweiter Strom, entlang x
scene-74416b = Seine Phase
scene-b28b69 = Richtdiagramm des Dipols

## over-ground

scene-a4a824 = Quelle über dem Boden
scene-74052c = Ein metallischer Boden wirkt wie ein Spiegel: Er fügt eine Spiegelquelle mit umgekehrtem Vorzeichen hinzu. Quelle und Spiegelquelle interferieren, daher bestimmt die Höhe einer Antenne, unter welchen Winkeln sie strahlt.
scene-62f60e = Bei welchen Höhen geht die meiste Leistung senkrecht nach oben, bei welchen keine?
scene-be7e2f = Spiegelquellen
scene-bfe2ec = Höhe
scene-97211b = Quelle und Spiegelquelle

## yagi

scene-1a3a3e = Yagi-Uda-Antenne
scene-401d5b = Nur ein Element wird gespeist; die anderen nehmen sein Feld auf und strahlen es wieder ab. Hier reflektiert ein Metallstreifen hinter dem Erreger, und eine Reihe dünner dielektrischer Stäbe verlangsamt die Welle und zieht sie nach vorn. Die Stäbe vertreten die kurzen Drähte einer Dachantenne, die in zwei Dimensionen nicht kurz sein können.
scene-aa779f = Fügen Sie die Direktoren einzeln hinzu. Bringt jeder so viel wie der vorige?
scene-a2275c = Yagi
scene-563211 = Direktoren
scene-51889f = Direktorabstand
scene-720be9 = Direktorradius

## corner-reflector

scene-0d3e09 = Winkelreflektor
scene-ee891a = Zwei Metallplatten stoßen hinter einer Quelle zusammen. Im rechten Winkel erzeugen sie drei Spiegelquellen, und alle vier Quellen bilden eine Keule längs der Winkelhalbierenden. Die Theorie nimmt unendliche Platten an; diese sind endlich, daher strahlt ein wenig um ihre Kanten herum.
scene-50efea = Rücken Sie die Quelle eine Wellenlänge (100 mm) von der Ecke weg. Wo ist die Keule geblieben?
scene-3891b0 = Reflektoren
scene-849289 = Abstand zur Ecke
scene-26fa59 = Öffnungswinkel
scene-4c954f = Plattenlänge
scene-3b28af = Quelle und drei Spiegelquellen

## parabolic-reflector

scene-43b071 = Parabolreflektor
scene-a4dcf8 = Alle Wege vom Brennpunkt zum Spiegel und weiter zu einer Ebene davor sind gleich lang, daher wird aus einer Kreiswelle eine ebene Welle. Der Erreger ist ein Kardioidenpaar, das auf den Spiegel zeigt.
scene-7f4fc4 = Verschieben Sie den Erreger zur Seite. Wohin schwenkt die Keule, und warum?
scene-148114 = Versatz des Erregers
scene-1620c4 = Brennweite
scene-135435 = Apertur
scene-f586b2 = Strahlrichtung, mit dem üblichen Strahlablenkfaktor

## horn

scene-9cd653 = Hornantenne
scene-419be2 = Ein Hohlleiter, der sich aufweitet, lässt seine Welle auf eine breite Apertur anwachsen, und das ergibt eine schmale Keule. Weitet er sich zu schnell, wölbt sich die Front, und die Ränder der Apertur sind nicht mehr in Phase mit ihrer Mitte.
scene-af867d = Behalten Sie die Länge bei und verbreitern Sie die Öffnung. Ab welcher Breite steigt der Richtfaktor nicht mehr?
scene-24801e = Hornstrahler
scene-d3cedd = Wellenleiter
scene-5b69ec = Öffnungsbreite
scene-3db7ce = Trichterlänge
scene-82e7c0 = Kosinusbelegung mit gekrümmter Front

## half-wave-dipole

scene-132a1e = Halbwellendipol
scene-38c033 = Ein in der Mitte gespeister Draht ist in Resonanz, wenn er etwas kürzer als eine halbe Wellenlänge ist. Dort geht sein Blindwiderstand durch null, und etwa 72 Ω Wirkwiderstand stehen für die abgestrahlte Leistung. Das Richtdiagramm ist ein Ring um den Draht; in Drahtrichtung strahlt er nicht.
scene-95b3c5 = Machen Sie den Draht dicker. Was geschieht mit der Resonanz und mit der Breite des Minimums von S11?
scene-733ba5 = 3D-Antennen
scene-ef909a = Dipol
scene-08cf51 = Impedanz
scene-adc956 = Länge
scene-356dd2 = Drahtradius
scene-806ddb = Torimpedanz
scene-8cfbb5 = Sinusförmige Stromverteilung

## monopole

scene-4c617e = Monopol über dem Boden
scene-b5d0c4 = Ein leitender Boden ergänzt einen Viertelwellenstab durch Spiegelung zum ganzen Dipol. Die gesamte Leistung geht in den oberen Halbraum, daher ist der Richtfaktor doppelt und der Wirkwiderstand halb so groß wie beim Dipol. Eine Spule am Fußpunkt bringt einen zu kurzen Stab wieder in Resonanz.
scene-958e32 = Kürzen Sie den Stab auf 50 mm. Wie groß muss die Spule sein, die ihn wieder auf 1 GHz abstimmt, und warum bleibt die Anpassung schlecht?
scene-f8b223 = Monopol
scene-2fed02 = Spule
scene-4b9734 = Sinusförmige Stromverteilung mit Spiegelbild

## dipole-over-soil

scene-d30fdf = Dipol über Erdboden
scene-b596a9 = Ein waagerechter Dipol für das 20-m-Band hängt über realem Boden. Die vom Boden reflektierte Welle verstärkt die direkte unter manchen Erhebungswinkeln und löscht sie unter anderen aus, am Horizont immer. Was in den Boden geht, ist verloren, daher liegt der Gewinn unter dem Richtfaktor.
scene-d751e2 = Eine ferne Station braucht eine Keule nahe dem Horizont. Wie hoch muss der Dipol für eine Keule bei 20° hängen, und was wird aus dem Wirkungsgrad, wenn er niedrig hängt?
scene-b087dd = Permittivität des Bodens
scene-e87897 = Leitfähigkeit des Bodens
scene-590322 = Direkte Welle und Fresnel-Reflexion
scene-6bb4a3 = NEC-2: Gewinn

## loop-antenna

scene-0069a5 = Schleifenantenne
scene-3162be = Eine Schleife ist in Resonanz, wenn etwa eine Wellenlänge auf ihren Umfang passt. Ihr Strom fließt dann auf zwei gegenüberliegenden Seiten gleichsinnig, wie bei zwei Dipolen, und sie strahlt längs ihrer Achse. Eine kleine Schleife führt ringsum denselben Strom und hat dort stattdessen eine Nullstelle.
scene-7b88ac = Verkleinern Sie die Schleife. Wann verlässt die Hauptkeule die Achse?
scene-f2f6a0 = Schleife
scene-8aca8f = Umfang
scene-004182 = NEC-2: Richtfaktor
scene-fa2564 = NEC-2: Wirkwiderstand bei 1 GHz

## yagi-3d

scene-efff09 = Yagi-Uda mit fünf Elementen
scene-b7af6b = Nur der zweite Draht wird gespeist. Der längere dahinter ist induktiv und reflektiert, die kürzeren davor sind kapazitiv und ziehen die Welle nach vorn. Wenige Prozent ihrer Länge entscheiden, wohin die Keule zeigt.
scene-49de94 = Verlängern Sie die Direktoren. Bei welcher Länge bricht die Keule zusammen?
scene-5354f4 = Direktorlänge

## patch-antenna

scene-1c3233 = Mikrostreifen-Patchantenne
scene-a16cd6 = Ein Metallpatch über einer Massefläche ist ein undichter Resonator, im Substrat eine halbe Wellenlänge lang. Die Streufelder an seinen beiden Enden strahlen nach oben, in einem schmalen Band. Die Spannung ist in der Mitte null und an den Enden am größten, daher bestimmt die Lage des Speisepunkts die Impedanz.
scene-cc529b = Verschieben Sie den Speisepunkt. Wo ist die Anpassung am besten, und was macht der Kreis im Smith-Diagramm?
scene-7e3454 = Patch
scene-aec8dc = Patchlänge
scene-00c472 = Speisepunkt, ab Mitte
scene-510c11 = openEMS: Resonanz

## pyramidal-horn

scene-a4b9b4 = Pyramidenhorn
scene-927e4f = Ein WR-90-Hohlleiter weitet sich zu einer Öffnung von mehreren Wellenlängen, und das ergibt eine schmale Keule. Die Wellenfront im Trichter ist gekrümmt, daher eilt der Rand der Öffnung ihrer Mitte nach. Zu jeder Länge gibt es eine beste Größe; darüber kostet diese Nacheilung mehr, als die Fläche einbringt.
scene-4445e8 = Vergrößern Sie die Öffnung, ohne das Horn zu verlängern. Steigt der Richtfaktor immer weiter?
scene-9ebf50 = Horn
scene-70ec03 = Aperturen
scene-1cc596 = Breite der Öffnung
scene-87301d = Aperturtheorie

## steered-array-3d

scene-a7228e = Schwenkbare Gruppe aus 2 × 2 Dipolen
scene-974b68 = Vier Dipole liegen eine Viertelwellenlänge über einer Massefläche, jeder mit eigenem Tor. Ein Phasenschritt längs jeder Zeile und Spalte neigt die Keule. Die Dipole speisen sich auch gegenseitig, daher ändert sich beim Schwenken, was jedes Tor sieht.
scene-946539 = Schwenken Sie die Keule. Warum bleibt sie hinter dem Winkel zurück, den die Phasen vorgeben, und was geschieht mit der Anpassung des ersten Tors?
scene-51168f = S-Parameter
scene-36e944 = Neigung vom Zenit
scene-923f93 = Azimut
scene-35f6ef = Gruppenfaktor mit Spiegelung an der Massefläche, ohne Verkopplung

## single-slit

scene-480075 = Einzelspalt
scene-206b1a = Eine ebene Welle aus einem geschlossenen Lampengehäuse fällt auf einen Spalt. Von jedem Punkt der Öffnung geht eine Elementarwelle aus, und zusammen bilden sie ein Hauptmaximum mit schwachen Nebenmaxima. Je schmaler der Spalt, desto breiter der Strahl.
scene-c95984 = Suchen Sie die erste dunkle Richtung für Spalte von zwei, drei und vier Wellenlängen Breite. Bleibt Breite × sin(Winkel) gleich?
scene-78dfbc = Beugung
scene-4bfa4f = Spaltblenden
scene-82486a = Spaltbreite
scene-75346a = Fraunhofer-Beugung

## double-slit

scene-7903b1 = Doppelspalt
scene-c82834 = Der Versuch von Young: Zwei Spalte, von einer Welle beleuchtet, wirken wie zwei gleichphasige Quellen. Ihr Abstand bestimmt den Abstand der Streifen, ihre Breite, wie viele Streifen hell sind.
scene-d72cf1 = Rücken Sie die Spalte auseinander. Laufen die Streifen auseinander, oder rücken sie zusammen?
scene-f39d98 = Spaltabstand
scene-1e10f5 = Young-Streifen, mit halbkreisförmigem Feldverlauf in jedem Spalt

## grating

scene-1672c2 = Beugungsgitter
scene-0fe2eb = Stege auf Glas lenken das Licht in wenige scharfe Richtungen, die Ordnungen. Eine Ordnung gibt es nur, solange die Wellenlänge kürzer ist als die Periode geteilt durch die Ordnungszahl. Alle Ordnungen zusammen tragen die gesamte Leistung.
scene-01f3f0 = Suchen Sie die Höhe, bei der für grünes Licht (530 nm) die nullte Ordnung am schwächsten ist. Warum liegt sie nahe einer ganzen Wellenlänge?
scene-efd434 = Gitter
scene-0e40fb = Steghöhe
scene-699b21 = Füllfaktor
scene-41c19e = Keine Leistung geht verloren

## refraction

scene-1707f1 = Brechung
scene-532c18 = Ein Strahl trifft auf die ebene Fläche einer halben Glasscheibe. Im Glas sind seine Wellen kürzer, daher schwenken die Fronten, und er wird zum Lot hin gebrochen. Die runde Fläche lässt ihn ohne weitere Ablenkung austreten, und das Richtdiagramm zeigt seine neue Richtung.
scene-ed8d4a = Messen Sie die Strahlrichtung bei drei Einfallswinkeln. Ist das Verhältnis der Sinuswerte konstant?
scene-1ec0b1 = Optik
scene-6549b7 = Einfallswinkel
scene-7824cd = Brechzahl
scene-7fefb1 = Brechungsgesetz von Snellius

## total-reflection

scene-385472 = Totalreflexion
scene-bb6c65 = Ein Strahl im Glas trifft auf Luft. Jenseits des Grenzwinkels, 41,8° bei der Brechzahl 1,5, wird er vollständig reflektiert. Dennoch reicht das Feld ein Stück weit in die Luft und klingt dort exponentiell ab, was die beiden Sonden messen.
scene-9b6e43 = Gehen Sie unter den Grenzwinkel. Rücken Sie dann den zweiten Block heran: Wie schmal muss der Spalt sein, damit der Strahl hindurchtunnelt?
scene-4f884b = Luftspalt
scene-ca8d96 = Evaneszenter Abfall über 20 mm

## brewster

scene-862319 = Brewster-Winkel
scene-ae9afb = Ein Strahl, dessen elektrisches Feld in der Bildebene liegt, trifft auf Glas. Wenn der reflektierte und der gebrochene Strahl senkrecht aufeinander stünden, wird nichts reflektiert. Ein schmaler Strahl enthält einen ganzen Winkelbereich, daher bleibt ein kleiner Rest.
scene-0be093 = Suchen Sie den Winkel, bei dem die Reflexion verschwindet. Ist sein Tangens gleich der Brechzahl?
scene-5617eb = Polarisation
scene-279a18 = Transmissionsgrad nach Fresnel

## gaussian-beam

scene-234872 = Gauß-Strahl
scene-6a27e8 = Ein Laserstrahl verengt sich zu einer Taille und weitet sich wieder auf. Je enger die Taille, desto stärker divergiert er und desto kürzer ist die Strecke, auf der er gebündelt bleibt. Die Sonden vergleichen seine Stärke im Fokus und dahinter.
scene-c8bb0c = Halbieren Sie die Taille. Wie viel stärker divergiert der Strahl?
scene-8470df = Taille
scene-8194df = Amplitude 5 µm hinter dem Fokus

## lens

scene-4317a9 = Linse
scene-9bce51 = In der Mitte einer Linse ist das Glas am dicksten, daher verzögert es die Mitte einer Welle am stärksten. Eine ebene Front tritt gekrümmt aus und läuft in einem Brennpunkt zusammen. Der Brennfleck ist nie viel kleiner als eine Wellenlänge.
scene-dda960 = Erhöhen Sie die Brechzahl. Wie ändert sich die Brennweite, wie die Breite des Brennflecks?
scene-48f819 = Linsen
scene-7b5944 = Dicke

## luneburg-lens

scene-a9dc96 = Lüneburg-Linse
scene-55ff4c = Die Permittivität dieser Scheibe fällt schalenweise von 2 in der Mitte auf 1 am Rand. Sie formt die Welle von jedem Randpunkt in eine ebene Front auf der Gegenseite um. Verschiebt man den Erreger, schwenkt die Keule, ohne schlechter zu werden.
scene-611f50 = Wie wenige Schalen ergeben noch eine saubere Keule?
scene-7a0c13 = Schalen
scene-8490d2 = Keule gegenüber dem Erreger

## graded-lens

scene-597848 = Gradientenindexlinse
scene-cafc64 = Diese Platte hat ebene Flächen, aber ihre Brechzahl nimmt von der Achse nach außen ab. Strahlen krümmen sich zur höheren Brechzahl hin, daher pendelt ein Bündel hin und her und wird immer wieder fokussiert. Solche Stäbe koppeln Licht in Fasern ein.
scene-595c5a = Schieben Sie den Strahl von der Achse weg. Kreuzt er die Achse an einer anderen Stelle?
scene-2ea1b4 = Strahlversatz
scene-6af11c = Pitchlänge
scene-f94a5e = Überhöhung nach einer Viertel-Pitchlänge

## birefringent-plate

scene-c0c2fc = Walk-off im Kristall
scene-3cb35f = In einem Kristall hängt die Brechzahl von der Richtung des elektrischen Feldes ab. Steht die Kristallachse schräg, wandert ein senkrecht einfallender Strahl zur Seite, obwohl seine Fronten aufrecht bleiben. Deshalb sieht man durch Kalkspat alles doppelt.
scene-8f9243 = Drehen Sie die Achse auf 0° und auf 90°. Warum läuft der Strahl in beiden Fällen geradeaus?
scene-99c79f = Kristallachse
scene-7d66ef = Brechzahl längs der Achse
scene-f2202e = Gleiche Leistung beiderseits des vorhergesagten Strahls

## glass-plate

scene-208c21 = Fabry-Pérot-Platte
scene-c49be6 = Ein Puls läuft zwischen den beiden Flächen einer Platte hin und her, und eine Folge von Echos tritt aus. Bei Frequenzen, für die die Platte eine ganze Zahl halber Wellenlängen dick ist, addieren sich die Echos, und alles geht hindurch.
scene-7ef5f5 = Verdoppeln Sie die Dicke. Was geschieht mit dem Abstand der Maxima und mit der Zeit zwischen den Echos?
scene-d9b059 = Resonatoren
scene-6aadc8 = Airy-Formel für das durchgelassene Feld

## skin-depth

scene-c5610b = Skintiefe
scene-54d340 = Eine Welle dringt in ein schwach leitendes Material ein, etwa feuchten Boden. Sie treibt Ströme, die ihre Energie in Wärme umsetzen, und klingt daher exponentiell ab. Je besser der Leiter, desto kleiner die Skintiefe und desto mehr wird reflektiert.
scene-3fc518 = Erhöhen Sie die Leitfähigkeit. Warum bildet sich vor der Oberfläche eine stehende Welle?
scene-fd10a1 = Materialien
scene-4357b2 = Leitfähigkeit
scene-ec245e = Abfall über 50 mm

## anti-reflection

scene-b213ce = Antireflexschicht
scene-b708f6 = Unbeschichtetes Glas reflektiert 4 % des Lichts. Eine Viertelwellenschicht fügt ein zweites Echo hinzu, eine halbe Wellenlänge hinter dem ersten, und beide interferieren destruktiv. Ganz löschen sie sich aus, wenn die Brechzahl der Schicht die Wurzel aus der des Glases ist.
scene-2db0b5 = Magnesiumfluorid hat die Brechzahl 1,38. Bei welcher Brechzahl würde gar nichts reflektiert?
scene-807a65 = Dünne Schichten
scene-113af9 = Schichtdicke
scene-2aa577 = Brechzahl der Schicht
scene-0e7e31 = Transfermatrizen

## bragg-mirror

scene-676544 = Bragg-Spiegel
scene-d3c95a = Durchsichtige Schichten hoher und niedriger Brechzahl, jede eine Viertelwellenlänge dick, werfen Echos zurück, die alle in Phase sind. Schon wenige Paare reflektieren mehr als Silber. Das reflektierte Band ist umso breiter, je mehr sich die beiden Brechzahlen unterscheiden.
scene-bb7ad2 = Wie viele Paare sind nötig, um 99 % zu übertreffen? Verbreitern mehr Paare das Band?
scene-b2b173 = Schichtpaare
scene-756979 = Höhere Brechzahl

## dielectric-rod

scene-845d70 = Glasstab in einer ebenen Welle
scene-1af470 = Ein Stab von etwa einer Wellenlänge Dicke streut stark und bündelt das Licht dicht hinter sich. Die Welligkeit seines Spektrums stammt von Resonanzen der Wellen, die in ihm umlaufen. Die exakte Lösung ist eine Reihe von Bessel-Funktionen.
scene-3d7814 = Erhöhen Sie die Brechzahl. Was geschieht mit der Welligkeit und mit der Dauer des Laufs?
scene-849bdc = Streuung
scene-686a13 = Bessel-Reihe: Streuung

## spr-angle

scene-a98666 = SPR-Sensor, über dem Winkel
scene-b87ad1 = Licht in einem Prisma wird an einer Goldschicht, hinter der Wasser liegt, total reflektiert. Bei einem bestimmten Winkel hält seine Spur längs der Schicht mit einem Oberflächenplasmon Schritt, das fast die ganze Leistung aufnimmt. Dieser Winkel wandert mit der Brechzahl der Flüssigkeit, und so erkennt ein Biosensor, was sie enthält.
scene-0e4979 = Erhöhen Sie die Brechzahl des Analyten um 0,01. Wie weit wandert das Minimum, und welche Schichtdicke ergibt das tiefste?
scene-ace6b2 = Plasmonen
scene-76140e = Sensoren
scene-bcd4f0 = Brechzahl des Analyten
scene-72613c = Goldschicht
scene-8a7009 = Winkel des Minimums
scene-f1ef4d = Grad je Brechzahleinheit

## spr-wavelength

scene-c8fa81 = SPR-Sensor, über der Wellenlänge
scene-cf880c = Weißes Licht trifft unter festem Winkel auf die Goldschicht. In der Reflexion fehlt eine Farbe, weil sie auf der Rückseite der Schicht ein Oberflächenplasmon anregt. Ändert sich die Brechzahl der Flüssigkeit um ein Tausendstel, verschiebt sich diese Farbe um Nanometer.
scene-f15988 = Verkleinern Sie den Winkel. Was geschieht mit der Wellenlänge des Minimums und mit seiner Verschiebung je Brechzahleinheit?
scene-1a8de5 = Wellenlänge des Minimums
scene-e5fa83 = Nanometer je Brechzahleinheit

## spr-rough-film

scene-89adea = SPR-Sensor mit rauer Schicht
scene-72ee32 = Eine echte Goldschicht hat Grübchen und trägt im Betrieb eine Lage gebundener Moleküle. Transfermatrizen liefern nur die Kurve der ebenen Schichten. Die Simulation zeigt, was die Grübchen bewirken: Das Minimum wandert zu größeren Winkeln und wird breiter.
scene-4a330a = Vertiefen Sie die Grübchen, und machen Sie dann die gebundene Lage dicker. Was von beidem verschiebt das Minimum, ohne es zu verbreitern?
scene-dffdcc = Tiefe der Grübchen
scene-f6aff9 = Gebundene Lage
scene-8a91c3 = Zufallsstartwert
scene-32f3fe = Transfermatrizen, ohne Grübchen

## surface-plasmon

scene-8c976b = Anregung eines Oberflächenplasmons
scene-ded2f4 = Ein Strahl im Glas trifft auf eine Goldschicht, hinter der Luft liegt. Beim passenden Winkel speist er eine Welle, die an der Rückseite des Metalls haftet und daran entlangläuft. Das Feld ist dort um ein Mehrfaches stärker als im Strahl selbst.
scene-05d62a = Drehen Sie den Strahl um einige Grad nach beiden Seiten. Wie viel bleibt von der Oberflächenwelle?
scene-7cc11f = Abfall über 200 nm Luft

## silver-rod

scene-d2f599 = Silbernanodraht
scene-f549ae = Licht, dessen elektrisches Feld quer zu einem Silberdraht steht, schiebt die Elektronen hin und her. Nahe 350 nm geraten sie in Resonanz, und der Draht fängt Licht aus einem Streifen ein, der breiter ist als er selbst. Ein dickerer Draht streut mehr, als er absorbiert.
scene-db340d = Tauchen Sie den Draht in Wasser (Brechzahl 1,33). Wohin wandert die Resonanz?
scene-98d335 = Brechzahl der Umgebung
scene-d6fbfa = Bessel-Reihe: Extinktion

## tissue

scene-e39f29 = Mikrowellen im Körper
scene-800275 = Eine Welle trifft auf Haut, Fett und Muskel. Deren Wasser sorgt für hohe Permittivität und Verluste, und beide hängen von der Frequenz ab. Das Fett wirkt als Anpassschicht, daher entscheidet seine Dicke, welche Frequenzen eindringen.
scene-b0485c = Machen Sie die Fettschicht dicker. Wohin wandert die Frequenz der geringsten Reflexion?
scene-ddcdda = Fett

## third-harmonic

scene-aab40a = Dritte Harmonische
scene-02e609 = In einem Kerr-Medium wächst die Permittivität mit dem Feld, daher steilt sich eine starke Welle unterwegs auf. So entsteht eine Welle der dreifachen Frequenz. Ohne Dispersion bleibt sie in Phase und wächst mit der Länge und mit der dritten Potenz der Amplitude.
scene-9a6ce1 = Verdoppeln Sie die Amplitude. Um welchen Faktor wächst die dritte Harmonische?
scene-e4a352 = Nichtlineare Optik
scene-af20d3 = Amplitude
scene-be4fb9 = Amplitude der dritten Harmonischen

## silver-sphere

scene-3958ba = Silbernanokugel
scene-d429f3 = Licht schiebt die Elektronen einer Silberkugel von 4 nm Radius hin und her. Wo die Permittivität des Silbers das −2-Fache der Permittivität der Umgebung beträgt, geraten sie in Resonanz, und die Kugel absorbiert mehr Licht, als auf sie fällt. Die Mie-Reihe ist die exakte Lösung.
scene-1be334 = Tauchen Sie die Kugel in Wasser (Brechzahl 1,33). Wohin wandert die Resonanz?
scene-e15a7f = Nanopartikel und Filme
scene-9b0096 = Mie-Theorie
scene-fc49d3 = Mie-Theorie: Extinktion

## silver-dimer

scene-6056d8 = Silberdimer
scene-9d19a8 = Zwei Silberkugeln stehen sich an einem schmalen Spalt gegenüber. Liegt E längs des Paares, treffen dort entgegengesetzte Ladungen aufeinander: Die Resonanz verschiebt sich ins Rote, und der Spalt wird zum Hotspot, tausendmal heller als das einfallende Licht. Liegt E quer zum Paar, spüren sie einander kaum.
scene-3546d6 = Verengen Sie den Spalt, und drehen Sie dann E quer zum Paar. Was wird aus der Bande des Spalts und aus seinem Hotspot?
scene-d28dd8 = Hotspots
scene-cb1293 = Spalt
scene-e44cff = Winkel von E zur Paarachse
scene-6f6ded = Extinktion aus dem Volumenintegral

## island-film

scene-20c29c = Silberinselfilm
scene-d91593 = Auf Glas aufgedampftes Silber sammelt sich zu Inseln, bevor es sich zu einem Film schließt. Jede Insel und jeder Spalt hat eine eigene Resonanz, daher absorbiert der Film in einem breiten Band, und das Licht sammelt sich in Hotspots. Dieser Ausschnitt wiederholt sich in beiden Richtungen, und sein Silber ist ein Drude-Metall.
scene-3c4c85 = Erhöhen Sie die Bedeckung, bis die Inseln zusammenwachsen. Bei welchen Wellenlängen legt der Film zu, und wo liegen dann die Hotspots?
scene-38b686 = Bedeckung
scene-367ef0 = Startwert

## screen-zone-plate

scene-64d0c0 = Fresnel-Zonenplatte
scene-a1cfd1 = Drei Metallringe decken die Zonen ab, deren Wellen den Brennpunkt gegenphasig erreichen würden. Was zwischen ihnen hindurchgeht, addiert sich dort, und der ebene Schirm fokussiert wie eine Linse. Was die Ringe reflektieren, bildet einen zweiten Brennpunkt auf der Vorderseite.
scene-e35337 = Erhöhen Sie die Frequenz. Wandert der Brennpunkt in dieselbe Richtung wie bei einer Glaslinse?
scene-4727a1 = Schirme
scene-16b666 = Frequenz
scene-5ff506 = Physikalische Optik: Intensität im Brennpunkt

## screen-disc

scene-208d0e = Leitende Scheibe
scene-3babb0 = Eine Welle fällt senkrecht auf eine dünne Metallscheibe. Eine kleine Scheibe streut wie ein Dipol, mit der vierten Potenz der Frequenz. Bei einer großen strebt der Streuquerschnitt gegen ihre doppelte Fläche: einmal für die Reflexion, einmal für den Schatten.
scene-8d6998 = Halbieren Sie den Radius. Um welchen Faktor sinkt die Streuung bei 2 GHz?
scene-0b26a3 = Bouwkamp-Reihe
scene-3e0c65 = Doppelte Fläche, bei 30 GHz

## screen-plate

scene-ce7fc9 = Radarecho einer Platte
scene-dfaf67 = Eine ebene Platte wirft nur dann ein starkes Echo zurück, wenn sie dem Radar zugewandt ist. Steht sie schräg, interferieren die Echos ihrer beiden Kanten. Die physikalische Optik trifft die Hauptkeule, verfehlt aber die Nebenkeulen umso mehr, je streifender der Einfall ist.
scene-e1bb85 = Machen Sie die Platte schmaler. Was geschieht mit der Höhe der Hauptkeule und mit ihrer Breite?
scene-301994 = Breite
scene-2be734 = Physikalische Optik

## screen-polarizer

scene-4ee02d = Streifenpolarisator
scene-602817 = Streifen, die dichter als eine Wellenlänge beieinanderliegen, führen Strom in Längsrichtung und kaum welchen quer dazu. Sie reflektieren den Teil der Welle, dessen E längs der Streifen liegt, und lassen den Rest durch.
scene-0a047c = Drehen Sie die Streifen auf 45°. Welcher Anteil ihrer Wirkung bleibt?
scene-e2bdb7 = Drehung der Streifen
scene-214f59 = Gesetz von Malus, für die doppelte Fläche

## screen-patch

scene-2a59c9 = Patch über einer Massefläche
scene-c97399 = Ein Patch auf einer Platine mit Massefläche ist in Resonanz, wenn er etwa eine halbe Wellenlänge in der Platine misst. Er entnimmt dann Leistung aus mehr als dem Zehnfachen seiner Fläche. Ein Teil davon wird nie abgestrahlt, sondern läuft als Oberflächenwelle an der Platine entlang.
scene-eef89b = Machen Sie die Platine dicker. Was geschieht mit der Breite der Resonanz und mit dem Anteil der Oberflächenwelle?
scene-1266cb = Dicke der Platine
scene-ea13f0 = Ihre Permittivität
scene-d15bdb = Halbe Wellenlänge, mit Streufeld nach Hammerstad

## screen-carpet

scene-6fdb29 = Sierpinski-Teppich auf Glas
scene-b1a8bb = Eine Platte mit Löchern in drei Größen liegt auf einem Glasblock. Ein Loch wirkt erst, wenn es etwa eine halbe Wellenlänge breit ist, daher öffnet jede Verdreifachung der Frequenz die nächste Größe. Das Glas zieht den größten Teil der Streuleistung in sich hinein.
scene-c5e600 = Behalten Sie nur das größte Loch. Bei welcher der drei Frequenzen ändert sich das Streudiagramm am meisten?
scene-7d8249 = Lochstufen
scene-5b7343 = Optisches Theorem: Streuung gleich Extinktion
scene-929e59 = Physikalische Optik, bei 21 GHz

## waveguide

scene-68c717 = Hohlleiter
scene-bb2a9c = Zwischen zwei Metallplatten läuft eine Welle im Zickzack, daher liegen ihre Wellenberge weiter auseinander als im freien Raum. Der Hohlleiter führt sie nur oberhalb der Grenzfrequenz, bei der eine halbe Wellenlänge quer hineinpasst: 2,14 GHz bei 70 mm Breite.
scene-0baa75 = Senken Sie die Frequenz in Richtung Grenzfrequenz. Was geschieht mit dem Abstand der Wellenberge?
scene-81b007 = Grenzfrequenz
scene-88135c = Phase über 40 mm

## below-cut-off

scene-109ec4 = Unter der Grenzfrequenz
scene-51a965 = Ein breiter Hohlleiter verengt sich auf weniger als eine halbe Wellenlänge. Dort kann sich die Welle nicht ausbreiten: Sie klingt exponentiell ab und wird zurückgeworfen, obwohl nichts sie absorbiert. So wirkt das Gitter in der Tür eines Mikrowellenherds.
scene-96a0de = Kürzen Sie die Engstelle, oder verbreitern Sie sie auf über 50 mm. Wann kommt die Welle auf der anderen Seite heraus?
scene-9b80a8 = Breite der Engstelle
scene-9b0331 = Länge der Engstelle
scene-fc609a = Abfall über 30 mm

## waveguide-bend

scene-30d741 = Gekrümmter Lichtwellenleiter
scene-18344a = Ein Streifen hoher Brechzahl führt Licht durch Totalreflexion, wie auf einem optischen Chip. In einer Krümmung müsste der äußere Rand der Welle schneller laufen als Licht im Mantel, daher löst sich ein Teil ab.
scene-06d5f4 = Machen Sie die Krümmung enger, bis Licht verloren geht. Holt eine höhere Brechzahl es zurück?
scene-53af8f = Krümmungen
scene-331e47 = Krümmungsradius
scene-357e4c = Eine sanfte Krümmung lässt die ganze Welle durch

## waveguide-step

scene-4d9b7f = Einsatz im Hohlleiter
scene-29316b = Ein dielektrischer Einsatz füllt einen Abschnitt eines Hohlleiters. Seine beiden Flächen reflektieren die Mode, und die Echos löschen sich aus, wenn der Einsatz eine ganze Zahl halber Hohlleiterwellenlängen lang ist. Die Modenmonitore liefern S11 und S21 wie ein Netzwerkanalysator.
scene-7b8319 = Verlängern Sie den Einsatz. Was geschieht mit dem Abstand der Frequenzen, bei denen nichts reflektiert wird?
scene-bd03fc = Länge des Einsatzes
scene-851638 = Permittivität
scene-996682 = |S21| eines Leitungsstücks
scene-7236ba = Effektive Brechzahl

## directional-coupler

scene-c23ea1 = Richtkoppler
scene-e40221 = Zwei Wellenleiter laufen so dicht nebeneinander, dass sich ihre Felder überlappen. In den einen eingespeistes Licht geht in den anderen über und, wenn sie lang genug sind, wieder zurück. Die Modenmonitore liefern die S-Parameter beider Ausgänge.
scene-9d129a = Verengen Sie den Spalt. Bei welcher Spaltbreite wechselt alles Licht von 1550 nm den Wellenleiter?
scene-ad8ac3 = Koppellänge
scene-b6f0c8 = Brechzahl des Schichtwellenleiters bei 1550 nm

## photonic-crystal

scene-2607ea = Photonischer Kristall
scene-989480 = Ein Gitter aus Aluminiumoxidstäben reflektiert jede Welle in seiner Bandlücke, hier von etwa 2,5 bis 3,5 GHz, gleich aus welcher Richtung. Eine fehlende Reihe ist daher ein Wellenleiter, und er kann mit wenig Verlust um eine scharfe Ecke führen.
scene-fcbba8 = Senken Sie die Frequenz bis unter die Bandlücke. Wohin läuft die Welle jetzt?
scene-6aaf45 = Photonische Kristalle
scene-45f54e = Stabradius
scene-f11b24 = Bandlücke: Feld im Kristall relativ zum Feld am Ausgang

## crystal-bands

scene-77b093 = Bänder eines photonischen Kristalls
scene-f4586b = Löcher in Silizium auf einem hexagonalen Gitter öffnen eine Bandlücke: einen Frequenzbereich, in dem sich keine Welle mit E in der Ebene ausbreiten kann. Die Moden knapp unter der Lücke halten ihre elektrische Energie im Silizium, die darüber werden weiter in die Löcher gedrängt.
scene-84ce24 = Klicken Sie auf die ersten beiden Bänder bei M und vergleichen Sie ihre Moden. Wie ändert sich die Lücke, wenn die Löcher wachsen?
scene-6e795d = Periode
scene-84d680 = Lochradius durch Periode
scene-72bba9 = Lange Wellen nach der Mischungsregel von Maxwell Garnett
scene-c84223 = Unterkante der Lücke nach MPB
scene-8340c4 = Oberkante der Lücke nach MPB

## resonator

scene-6529b7 = Hohlraumresonator
scene-a2dae0 = Von einem Puls in einem geschlossenen Metallkasten bleiben nur die Frequenzen, deren stehende Wellen zwischen die Wände passen. Jedes Maximum im Spektrum der Sonde ist eine solche Mode. Eine leicht verlustbehaftete Füllung lässt die Schwingung abklingen und gibt den Maxima ihre Breite.
scene-0ffd41 = Machen Sie den Kasten quadratisch. Welche beiden Maxima fallen zusammen?
scene-224598 = Grundmode

## cavity-q

scene-50f9a5 = Güte eines Hohlraums
scene-e49adb = Nach einem Puls schwingt ein Metallkasten mit seinen Eigenfrequenzen nach. Der Monitor bestimmt jede davon samt Güte aus einem kurzen Stück dieses Nachschwingens. Hier hat nur die Füllung Verluste, daher ist Q der Kehrwert ihres Verlustfaktors.
scene-76cf32 = Verdoppeln Sie die Leitfähigkeit. Was geschieht mit Q und mit den Frequenzen?
scene-bc301e = Q = ωε/σ

## silicon-bend

scene-1a372c = Siliziumbogen
scene-5a25e1 = Ein Siliziumstreifen von 500 × 220 nm in Quarzglas biegt um eine Ecke. Der Kontrast ist so hoch, dass Licht von 1550 nm einem Radius von einem Mikrometer folgt. Ein Monitor hinter dem Bogen zeigt, wie viel noch in der ersten Mode ist.
scene-4aa179 = Machen Sie den Bogen enger. Bei welchem Radius geht die Hälfte der Leistung verloren, und wohin geht sie?
scene-ae9594 = MPB: effektiver Index bei 1550 nm
scene-525bc3 = Meep: |S21| bei 1550 nm

## waveguide-iris

scene-218143 = Blende im Hohlleiter
scene-9730cc = Zwei Metallbacken verengen einen WR-90-Hohlleiter zu einem Fenster. Dort liegt die Welle unter ihrer Grenzfrequenz, deshalb wird der größte Teil zurückgeworfen und der Rest tunnelt hindurch. Ein Wellentor an jedem Ende regt die Mode des Hohlleiters an und trennt die beiden Richtungen.
scene-8d4c2c = Machen Sie die Blende dicker. Um wie viele Dezibel senkt jeder Millimeter S21, und warum?
scene-19734a = Fenster
scene-ef38f1 = Modenanpassung: |S21| bei 10 GHz

## low-pass-filter

scene-d51a94 = Mikrostreifen-Tiefpass
scene-657c2a = Ein breiter Streifen liegt quer über einer 50-Ω-Leitung, wie im Aufsatz von Sheen, Ali, Abouzahra und Kong. Tiefe Frequenzen kommen durch. Wo ein Arm des Streifens eine Viertelwelle lang ist, schließt er die Leitung kurz und nichts kommt durch. Das Gitter ist abgestuft: fein in der Platine und an den Kanten, grob in der Luft.
scene-eda98a = Kürzen Sie den Streifen. Wohin verschiebt sich der Sperrbereich?
scene-821b53 = Sheen et al.: kein S21 von 7 bis 8 GHz

## rectangular-guide

scene-0e9980 = Moden eines Rechteckhohlleiters
scene-229566 = Ein hohles Metallrohr führt eine Welle nur oberhalb einer Grenzfrequenz, und jedes Feldbild hat seine eigene. Dies ist WR-90, der Standardhohlleiter für X-Band-Radar; zwischen 6,6 und 13,1 GHz führt er nur TE10.
scene-424dc5 = Vergrößern Sie die Höhe über die halbe Breite hinaus. Welche Mode begrenzt nun den einmodigen Bereich?
scene-c7a8c3 = Wellenleitermoden
scene-51c086 = Grenzfrequenz von TE10
scene-ee737f = Zweite Grenzfrequenz
scene-6906f9 = Effektive Brechzahl von TE10

## circular-guide

scene-d0862e = Moden eines Rundhohlleiters
scene-674297 = In einem runden Rohr folgen die Grenzfrequenzen den Nullstellen von Bessel-Funktionen. Die meisten Moden treten paarweise auf, denn ein Feldbild lässt sich drehen, ohne dass sich seine Frequenz ändert. Drückt man das Rohr zur Ellipse, spaltet jedes Paar auf.
scene-20ac74 = Drücken Sie das Rohr zusammen. Liegt E in der Grundmode längs der großen Achse oder quer dazu?
scene-8178b3 = Höhe zu Breite
scene-afb7c6 = Grenzfrequenz von TE11
scene-711dd2 = Grenzfrequenz von TM01

## ridged-guide

scene-ed4888 = Steghohlleiter
scene-3ce09f = Zwei Stege wirken dort als Kondensator, wo E in der Grundmode am stärksten ist, und senken so deren Grenzfrequenz. Die nächsten Moden meiden den Spalt, daher bleiben ihre Grenzfrequenzen hoch. Der einmodige Bereich wächst von einer Oktave auf fast zwei.
scene-d13273 = Verengen Sie den Spalt. Wie viel Bandbreite gewinnen Sie, und wo käme es zuerst zum Überschlag?
scene-d2bf99 = Stegbreite
scene-872871 = Erste Grenzfrequenz nach Hoefer und Burton

## loaded-guide

scene-c350c4 = Hohlleiter mit dielektrischer Platte
scene-880351 = Eine Platte längs einer Wand zieht das Feld in sich hinein und senkt die Grenzfrequenzen. Mit steigender Frequenz zieht sich jede Mode weiter in die Platte zurück, daher steigt ihre effektive Brechzahl über 1 hinaus in Richtung der Brechzahl der Platte. Wo sich zwei Kurven treffen, überholt eine Mode die andere, was im leeren Hohlleiter nie geschieht.
scene-f0964d = Füllen Sie den ganzen Hohlleiter. Um welchen Faktor sind die Grenzfrequenzen gegenüber dem leeren gesunken?
scene-752831 = Dispersion
scene-07ca94 = Plattenbreite
scene-4509f4 = Erste Grenzfrequenz, aus der Querresonanz
scene-58b48c = Erste Grenzfrequenz des gefüllten Hohlleiters

## coaxial-line

scene-ea45aa = Koaxialleitung
scene-694640 = Ein zweiter Leiter bringt eine Mode ohne Grenzfrequenz hinzu, deren Feld das eines geladenen Drahtes ist. Ihr Wellenwiderstand hängt nur vom Verhältnis der Radien und von der Füllung ab. Das Kabel ist bis zur ersten Grenzfrequenz brauchbar, bei der eine Wellenlänge auf seinen Umfang passt.
scene-84c3fb = Schieben Sie den Innenleiter aus der Mitte. Warum sinkt der Wellenwiderstand anfangs so wenig?
scene-1b286b = Leitungen
scene-df32d9 = Innenleiterradius
scene-b1a1e8 = Versatz

## microstrip

scene-75b7bb = Mikrostreifenleitung
scene-b9aea9 = Das Feld eines Streifens über einer Massefläche liegt teils in der Platine, teils in der Luft. Die Welle sieht daher eine Permittivität zwischen beiden und ist nur annähernd eine TEM-Welle. An den Kanten des Streifens ist das Feld singulär, und das Netz wird zu ihnen hin feiner.
scene-8bac20 = Welche Breite ergibt auf dieser Platine 50 Ω, und wie ändert sie sich mit der Permittivität?
scene-7dae11 = Streifenbreite
scene-44b8e5 = Wellenwiderstand nach Hammerstad, ohne Gehäuse

## driven-square

scene-2bfb5f = Kantenelemente auf dem Prüfstand
scene-be1d7a = Ein Strom in einem Metallquadrat ist so gewählt, dass er das Feld E = (−cos πx sin πy, sin πx cos πy) anregt, wobei x und y von einer Ecke aus zählen. Kurochka und Lozovskaya haben damit Kantenelemente getestet. Mit 20 × 20 Elementen liegt der Fehler unter 1 %.
scene-740893 = Verdoppeln Sie die Anzahl der Elemente. Um welchen Faktor sinkt der Fehler?
scene-ac991d = Genauigkeit
scene-05bc44 = Elemente je Seite
scene-79e29a = Ex in A
scene-99305a = Ex in B
scene-11312c = Ey in B
scene-90f752 = Ey in C

## driven-plate

scene-5d3894 = Inhomogene Platte mit Leiter
scene-7b5df3 = Der Strom aus dem Test der Kantenelemente fließt nun durch eine dielektrische Platte mit Metallkern. E steht senkrecht auf dem Kern, und seine Normalkomponente springt an den Flächen der Platte. Bei der Permittivität 2 halbiert sie sich dort, daher hebt sich die Platte als blasses Quadrat ab.
scene-0107e5 = Vergrößern Sie den Kern, und machen Sie dann die Platte leitend. Ab wann wirkt die Platte selbst wie Metall?
scene-d31f42 = Seitenlänge des Kerns
scene-2ed25c = Permittivität der Platte
scene-f25034 = Leitfähigkeit der Platte

## single-source

scene-9fbb3f = Eine Quelle, ein Puls
scene-c0a2cc = Ein Gauß-Puls geht von einer Quelle auf einem Gitter aus 100 × 100 Zellen aus. Vier lineare Gruppen am Rand zeichnen seine Amplitude und Phase auf, und ihre Huygens-Elemente addieren sich zum Fernfeld, einem Kreis. Dies ist der Testfall von Ovchinnikova u. a. (Trudy MAI 137, 2024).
scene-01ebd1 = Schieben Sie die Quelle aus der Mitte. Die Phasen auf den Gruppen ändern sich völlig: Warum nicht auch das Richtdiagramm?
scene-bae5bd = Das Verfahren
scene-3c41f4 = Huygens-Elemente
scene-f08cb4 = Quelle x
scene-ac9460 = Quelle y
scene-6dc87f = Fernfeldfrequenz
scene-47c010 = Ein Linienstrom strahlt rundum gleich
scene-c932d7 = Strahlungsleistung, ωμ₀I²/8

## walls-pml

scene-7a9a30 = Absorbierende Wände (PML)
scene-836339 = Eine ideal angepasste Schicht lässt eine Welle unter jedem Winkel reflexionsfrei eintreten und dämpft sie dann. Der Puls läuft hinaus, als ginge der Raum endlos weiter, und die Energie im Gebiet klingt ab.
scene-f78f75 = Machen Sie den Absorber Schicht für Schicht dünner. Wie viele Schichten halten die reflektierte Energie unter einem Millionstel?
scene-b45fdb = Wandarten
scene-33d327 = Absorberschichten
scene-729cfa = Zurückgeworfener Energieanteil

## walls-pec

scene-3fd530 = Elektrische Wände (PEC)
scene-a675ec = Ein idealer elektrischer Leiter lässt kein elektrisches Feld längs seiner Oberfläche zu. Der Puls kehrt mit umgekehrtem Vorzeichen zurück, und seine ganze Energie bleibt im Kasten.
scene-49122c = Achten Sie auf die Farbe des Pulses, bevor und nachdem er eine Wand trifft, und vergleichen Sie mit magnetischen Wänden. Was ist anders?

## walls-pmc

scene-f2fb77 = Magnetische Wände (PMC)
scene-e38920 = Ein idealer magnetischer Leiter lässt kein Magnetfeld längs seiner Oberfläche zu. Der Puls kehrt mit demselben Vorzeichen zurück, und das elektrische Feld verdoppelt sich an der Wand.
scene-bccd03 = Vergleichen Sie das erste Echo an der Sonde mit dem bei elektrischen Wänden. Warum haben sie entgegengesetzte Vorzeichen?

## walls-compared

scene-a091c7 = PML, Mur und Liao über dem Winkel
scene-3aa625 = Drei Hohlleiter enden an drei Arten offener Seiten: links nach Mur, rechts nach Liao und oben an einer PML. Die Welle im Hohlleiter läuft im Zickzack, daher trifft jede Frequenz die Seite unter einem anderen Winkel. Mur und Liao versagen mit wachsendem Winkel, während die PML weit unter beiden bleibt.
scene-42685b = Machen Sie die PML dünner. Mit wie wenigen Schichten schlägt sie Liao noch bei jedem Winkel?
scene-1e28a9 = PML-Schichten
scene-60e1ea = Mur, zweite Ordnung
scene-56ae84 = Liao, dritte Ordnung mit Dämpfung
scene-b80dd6 = PML

## source-in-absorber

scene-6ab57f = Eine Quelle im Absorber
scene-635f08 = Die Quelle liegt auf halber Tiefe in einem Absorber aus 40 Schichten, in Zeile 20 und Spalte 120 des Gitters. Der Absorber dämpft nur, was ihn quer durchläuft. Die Welle läuft daher ungehindert an ihm entlang nach links, wird auf dem Weg nach unten geschwächt und erlischt rechts in der Ecke. Die Warnung ist zu erwarten: Kein reales Problem hat hier eine Quelle.
scene-4a2cc4 = Schieben Sie die Quelle von Zeile 35 nach Zeile 5 und beobachten Sie die Sonde. Warum schlucken die äußeren Schichten so viel mehr als die inneren?
scene-a350ce = Zeile, von oben
scene-3fdc9a = Spalte
scene-6b51e9 = Ein Linienstrom in gestreckten Koordinaten

## smoothing-on

scene-06b69a = Grob aufgelöster Stab, geglättet
scene-60df8e = Dieser Stab misst nur zehn Zellen im Durchmesser. Jede Zelle, die sein Rand schneidet, erhält einen Mittelwert beider Materialien, einen längs des Randes und einen anderen quer dazu. Das Ergebnis liegt nahe am exakten und ändert sich stetig mit dem Radius.
scene-871602 = Ändern Sie den Radius nanometerweise. Springt der Fehler, und wie groß ist er im Vergleich zur Szene ohne Glättung?
scene-fcae13 = Glättung

## smoothing-off

scene-aa7f89 = Grob aufgelöster Stab, als Treppe
scene-83d951 = Dieser Stab misst nur zehn Zellen im Durchmesser, und jede Zelle ist entweder Glas oder Luft. Das Gitter sieht eine Treppe statt eines Kreises. Das Ergebnis liegt weiter vom exakten entfernt und ändert sich sprunghaft.
scene-27cdae = Ändern Sie den Radius nanometerweise. Springt der Fehler, und wie groß ist er im Vergleich zur Szene mit Glättung?

## course-dipole

scene-a1bc96 = 1. Der Halbwellendipol
scene-a05ab0 = Ein gerader Draht entlang z wird in der Mitte mit 1 GHz gespeist; die Wellenlänge beträgt 300 mm.
scene-988f06 = Übungen
scene-b1c23e = In welche Richtung strahlt der Draht gar keine Leistung ab?
scene-f0539d = Längs des Drahtes
scene-6293db = Senkrecht zum Draht
scene-2875c1 = Unter 45° zum Draht
scene-4fde6c = Er strahlt in alle Richtungen gleich
scene-458ef9 = Eine beschleunigte Ladung sendet längs ihrer Bewegungsrichtung keine Welle aus.
scene-86e525 = Von einem Ende aus gesehen hat der Strom keine Komponente quer zur Blickrichtung, und nur diese strahlt. Das Richtdiagramm ist ein Ring um den Draht.
scene-9e57db = Gleichen Sie die Drahtlänge auf Resonanz bei 1 GHz ab: Der Blindwiderstand muss dort verschwinden.
scene-23ee59 = Ein zu kurzer Draht ist kapazitiv, sein Blindwiderstand also negativ. Gehen Sie von einer halben Wellenlänge aus.
scene-db50ba = Die Resonanz liegt etwa 5 % unter einer halben Wellenlänge, und der Wirkwiderstand beträgt dann rund 72 Ω.
scene-241369 = Der Draht ist nun auf 100 mm gekürzt, ein Drittel der Wellenlänge. Sagen Sie seinen maximalen Richtfaktor voraus, als lineares Verhältnis.
scene-f5ac5e = Ein sehr kurzer Dipol hat 1,5, ein Halbwellendipol 1,64.
scene-35a334 = Das Richtdiagramm ändert sich kaum, wenn der Draht kürzer wird. Was eine kurze Antenne verliert, ist ihre Anpassung: Sehen Sie sich ihre Impedanz an.

## course-pair

scene-4d53d4 = 2. Zwei Quellen
scene-cd743d = Zwei gleiche Quellen stehen nebeneinander auf der x-Achse. Die Wellenlänge beträgt 100 mm, und die Winkel zählen von +x aus.
scene-428c15 = Die Quellen sind in Phase und eine halbe Wellenlänge voneinander entfernt. Wo löschen sich ihre Wellen aus?
scene-071af4 = Senkrecht nach oben und unten
scene-5f3bd0 = Nach links und nach rechts
scene-3679ce = Nur nach links
scene-7e3243 = Nirgends
scene-51c3ff = Wo ist der Weg der einen Welle um eine halbe Wellenlänge länger als der der anderen?
scene-8d5f0d = Längs der Verbindungslinie ist der Gangunterschied gleich dem ganzen Abstand, daher treffen sich die Wellen gegenphasig.
scene-109b32 = Jetzt beträgt der Abstand eine Viertelwellenlänge. Senden Sie die Leistung nach rechts und so gut wie keine nach links.
scene-2064c7 = Die Welle der linken Quelle braucht eine Viertelperiode bis zur rechten Quelle.
scene-0f6a28 = Die rechte Quelle eilt gerade um die Laufzeit nach, daher verstärken sich die Wellen nach rechts. Nach links ergeben Nacheilung und Laufzeit zusammen eine halbe Periode. Das ist eine Kardioide.
scene-fe08a3 = Behalten Sie die Phase bei und ändern Sie den Abstand, bis die Nullstelle stattdessen nach rechts zeigt.
scene-0d3cb6 = Nach rechts müssen sich Umweg und Nacheilung nun um eine halbe Periode unterscheiden.
scene-fe28e4 = Bei drei Vierteln einer Wellenlänge entspricht der Weg 270° Phase. Die Nacheilung von 90° macht daraus 180°.

## course-ground

scene-7bc724 = 3. Eine Antenne über dem Boden
scene-bf22d0 = Ein waagerechter Linienstrom hängt über einem metallischen Boden, der als Spiegel wirkt. Die Wellenlänge beträgt 100 mm, und die Winkel zählen vom Boden aus.
scene-ac2991 = Die Quelle hängt eine halbe Wellenlänge hoch. Was sendet sie senkrecht nach oben?
scene-ccf38f = Ihre stärkste Keule
scene-71e9bb = Dasselbe wie ohne Boden
scene-67e1bc = Nichts
scene-a88abf = Das Metall kehrt bei der Reflexion das Vorzeichen des elektrischen Feldes um.
scene-48a685 = Das Echo läuft eine Wellenlänge weiter, und das Metall kehrt sein Vorzeichen um, daher löscht es die direkte Welle aus.
scene-21f55d = Suchen Sie eine Höhe, bei der eine Keule senkrecht nach oben zeigt.
scene-915fe2 = Der Weg hinab und zurück muss die halbe Periode am Metall ausgleichen.
scene-4096ac = Eine Viertelwellenlänge passt, ebenso jedes ungerade Vielfache davon. Dort sitzt bei Reflektorantennen der Erreger.
scene-da7a74 = Eine ferne Station liegt 15° über dem Horizont. Wählen Sie eine Höhe, bei der eine Keule auf sie zeigt.
scene-3a1493 = Quelle und Spiegelquelle verstärken sich, wo h · sin(Winkel) eine Viertelwellenlänge ist.
scene-ef792f = Eine flache Keule braucht einen hohen Mast; deshalb bauen Kurzwellenstationen Türme.

## course-steering

scene-abb7b1 = 4. Eine Keule schwenken
scene-84c562 = Acht Quellen stehen im Abstand einer halben Wellenlänge voneinander vor einer Wand. Jede eilt ihrer linken Nachbarin um dieselbe Phase nach. Die Winkel zählen von +x aus, senkrecht nach oben ist also 90°.
scene-2860a3 = Nacheilung je Element
scene-84c034 = Zielrichtung
scene-19fe56 = Schwenken Sie die Keule auf { $aim }°.
scene-3ba403 = Die Keule liegt dort, wo die Nacheilung den Gangunterschied ausgleicht: Nacheilung = 180° · cos(Winkel).
scene-e4634c = Bei einer halben Wellenlänge Elementabstand bringt eine Nacheilung von 180° · cos(Winkel) alle Elementarwellen in dieser Richtung in Phase.
scene-dfeadc = Senkrecht nach oben ist die Keule etwa 13° breit. Was geschieht mit ihrer Breite, wenn sie auf 45° geschwenkt wird?
scene-f11cad = Sie nimmt ab
scene-7bea86 = Sie bleibt gleich
scene-7a79a1 = Sie nimmt zu
scene-76ebc3 = Wie lang erscheint die Reihe von dort aus?
scene-5447c1 = Unter 45° erscheint die Reihe um den Faktor sin 45° verkürzt, daher ist die Keule etwa um den Faktor √2 breiter.
scene-ce954f = Die Keule zeigt wieder senkrecht nach oben, und es gibt doppelt so viele Elemente. Sagen Sie ihre Halbwertsbreite voraus.
scene-18de37 = Acht Elemente ergaben 12,8°.
scene-0ec805 = Die Breite ist proportional zur Wellenlänge geteilt durch die Länge der Reihe: etwa 51° · λ / (N d).

## course-side-lobes

scene-0a7b80 = 5. Nebenkeulen
scene-c331cf = Zwölf Quellen bilden eine Keule. Mit Randabfall werden die äußeren schwächer gespeist als die inneren.
scene-fd0ec2 = Erlaubte Nebenkeulen
scene-bf7f69 = Alle Ströme sind gleich. Sagen Sie den Pegel der höchsten Nebenkeule voraus, in dB bezogen auf die Hauptkeule.
scene-a5a5a7 = Das Richtdiagramm folgt annähernd (sin x / x)², dessen erste Nebenkeule nahe x = 3π/2 liegt. Die Antwort ist negativ.
scene-ccbdcb = Bei einer gleichmäßig belegten Apertur liegen die Nebenkeulen etwa 13 dB unter der Hauptkeule, wie lang sie auch ist.
scene-f5122e = Drücken Sie die Nebenkeulen auf { $level } dB oder darunter.
scene-385a53 = Nebenkeulen entstehen durch die abrupten Enden der Reihe.
scene-5083b0 = Weichere Enden strahlen weniger zur Seite. Es ist derselbe Kompromiss wie bei einem Fenster in der Fourier-Transformation: Die Hauptkeule ist breiter geworden.
scene-19172b = Behalten Sie Ihren Randabfall bei und holen Sie die schmale Keule zurück: Machen Sie sie höchstens 9° breit.
scene-ec727b = Nur eine längere Reihe ergibt eine schmalere Keule.
scene-ca30fc = Niedrige Nebenkeulen kosten Apertur: Dieselbe Keule braucht nun mehr Elemente.

## course-grating-lobes

scene-2e2b7c = 6. Gitterkeulen
scene-93b024 = Die Phasen von sechs Quellen vor einer Wand sind für eine Keule bei 60° eingestellt, also 30° neben der Senkrechten. Die Wellenlänge beträgt 100 mm.
scene-c8e6e4 = Die Elemente stehen eine ganze Wellenlänge auseinander. Wo sind außer bei 60° noch alle Wellen in Phase?
scene-72fcc7 = Bei 90°
scene-4fe9d2 = Bei 120°
scene-5d50e6 = Bei 150°
scene-63edc0 = Sie verstärken sich auch dort, wo der Gangunterschied zwischen Nachbarn um eine Wellenlänge kleiner ist: cos(Winkel) = cos 60° − λ / d.
scene-605273 = cos(Winkel) = 0,5 − 1 ergibt 120°. Diese Gitterkeule ist so stark wie die Hauptkeule, und ein Radar könnte die beiden nicht unterscheiden.
scene-0e836c = Ändern Sie den Abstand, bis alle anderen Keulen mindestens 10 dB unter der Hauptkeule liegen.
scene-8161bd = Für die zweite Lösung muss der Kosinus unter −1 liegen.
scene-1f71eb = Für eine um 30° geschwenkte Keule muss der Abstand unter λ / (1 + sin 30°) bleiben, also unter zwei Dritteln der Wellenlänge, bei einer kurzen Reihe noch etwas darunter.

## course-slit

scene-11d767 = 7. Beugung am Spalt
scene-c11b67 = Eine ebene Welle von 100 mm Wellenlänge fällt auf einen Spalt in einer Metallwand. Von jedem Punkt der Öffnung geht eine Elementarwelle aus.
scene-5a998e = Der Spalt ist { $a } mm breit. Sagen Sie die Halbwertsbreite des Strahls dahinter voraus.
scene-154abe = Bei einem breiten Spalt beträgt sie etwa 51° · λ / a.
scene-8b9886 = Das Richtdiagramm ist die Fourier-Transformierte der Öffnung: (sin x / x)² mit x = π a sin(Winkel) / λ.
scene-0a25ab = Weiten Sie den Strahl auf eine Breite von 34° auf.
scene-782681 = Braucht ein breiterer Strahl einen breiteren oder einen schmaleren Spalt?
scene-e59ecf = Je schmaler der Spalt, desto breiter der Strahl. Keine Linse und keine Antenne entgeht dieser Grenze.

## course-waveguide

scene-a4318d = 8. Die Grenzfrequenz eines Hohlleiters
scene-6939d3 = Ein hohles Metallrohr führt eine Mode nur oberhalb ihrer Grenzfrequenz.
scene-4a6c64 = Gewünschte Grenzfrequenz
scene-aee90a = Das Rohr ist { $a } mm breit und { $b } mm hoch. Sagen Sie seine tiefste Grenzfrequenz voraus.
scene-f14323 = Eine halbe Wellenlänge muss auf die breitere Seite passen. Licht legt in einer Nanosekunde 300 mm zurück.
scene-b7b028 = Die Grenzfrequenz von TE10 ist c / 2a, unabhängig von der Höhe.
scene-7b61c5 = Entwerfen Sie einen Hohlleiter, dessen tiefste Grenzfrequenz { $wanted } GHz beträgt.
scene-7a4612 = Lösen Sie f = c / 2a nach a auf.
scene-e2bfcf = Allein die Breite bestimmt, ab welcher Frequenz der Hohlleiter überträgt.
scene-f95996 = Wählen Sie eine Höhe, die die zweite Mode eine ganze Oktave lang fernhält, bis zum Doppelten der ersten Grenzfrequenz.
scene-023592 = Die Grenzfrequenz von TE01 ist c / 2b, die von TE20 ist c / a.
scene-8fcc74 = Unterhalb der halben Breite spielt die Höhe keine Rolle mehr, und TE20 ist die zweite Mode. Standardhohlleiter sind daher etwa doppelt so breit wie hoch.

## course-microstrip

scene-463ec6 = 9. Eine 50-Ω-Leitung
scene-615efd = Ein Streifen verläuft auf einer 1 mm dicken Platine über einer Massefläche. Die Permittivität der Platine ist 4,4.
scene-577d0b = Welche Permittivität sieht die Welle auf dem Streifen?
scene-dccad9 = Die der Luft, 1
scene-438632 = Eine zwischen 1 und 4,4
scene-312705 = Die der Platine, 4,4
scene-79fd02 = Mehr als 4,4
scene-0e1c4d = Wo verläuft das Feld zwischen Streifen und Masse?
scene-85d229 = Das Feld liegt größtenteils in der Platine und zum Teil in der Luft, daher liegt die effektive Permittivität zwischen beiden, näher an der der Platine.
scene-29be6c = Geben Sie der Leitung einen Wellenwiderstand von 50 Ω.
scene-c3d45e = Ein breiterer Streifen hat mehr Kapazität und weniger Induktivität.
scene-94f709 = Auf dieser gängigen Platine ist ein 50-Ω-Streifen fast doppelt so breit, wie die Platine dick ist.

## course-coating

scene-3760d6 = 10. Eine Antireflexschicht
scene-f2ee2c = Grünes Licht von 550 nm fällt senkrecht auf beschichtetes Glas der Brechzahl 1,52.
scene-6136d2 = Die Schicht hat dieselbe Brechzahl wie das Glas, es ist also so gut wie unbeschichtet. Sagen Sie den reflektierten Anteil der Leistung voraus, als Zahl von 0 bis 1.
scene-a6bbc7 = Fresnel: ((n − 1) / (n + 1))².
scene-2c1e7d = An jeder Fläche gehen etwa 4 % verloren. Ein Objektiv aus zehn Linsen verlöre mehr als die Hälfte des Lichts.
scene-910fa1 = Die Schicht besteht nun aus Magnesiumfluorid mit der Brechzahl 1,38. Suchen Sie die Dicke mit der geringsten Reflexion.
scene-749536 = Das Echo von der Rückseite der Schicht muss eine halbe Wellenlänge später kommen. In der Schicht ist die Wellenlänge kürzer.
scene-99b28f = Eine Viertelwellenlänge, 550 nm / (4 · 1,38), bringt die beiden Echos in Gegenphase. Sie sind nicht gleich stark, daher bleiben 1,3 %.
scene-0b5ae3 = Wählen Sie auch die Brechzahl, und lassen Sie die Reflexion verschwinden.
scene-0fcd14 = Beide Flächen der Schicht müssen gleich stark reflektieren.
scene-9a831b = Die ideale Schicht hat die Brechzahl √1,52 = 1,23. Kein hartes Material liegt so niedrig, daher haben echte Vergütungen mehrere Schichten.

## course-brewster

scene-170b74 = 11. Der Brewster-Winkel
scene-c2bb97 = Licht von 600 nm trifft auf Glas. Sein elektrisches Feld liegt in der Einfallsebene.
scene-ea8fcb = Brechzahl des Glases
scene-cf71c0 = Das Glas hat die Brechzahl { $n }. Suchen Sie den Winkel, bei dem es nichts reflektiert.
scene-25ce40 = Der reflektierte und der gebrochene Strahl stünden dann senkrecht aufeinander.
scene-5956d9 = Bei tan(Winkel) = n schwingen die Elektronen des Glases in Richtung des reflektierten Strahls, und ein Dipol strahlt nicht längs seiner Achse.
scene-a411fb = Sonnenlicht spiegelt sich etwa unter diesem Winkel auf einem See. Wie ist der Reflex polarisiert?
scene-2377ca = Horizontal
scene-54a646 = Vertikal
scene-afc1fa = Zirkular
scene-93a00d = Gar nicht
scene-7dba56 = Welche Polarisation haben Sie eben beseitigt?
scene-b896f5 = Nur das Feld senkrecht zur Einfallsebene wird reflektiert, und das liegt horizontal. Polarisierende Sonnenbrillen sperren es.

## course-bragg

scene-bf221a = 12. Ein Spiegel aus durchsichtigen Schichten
scene-d0df24 = Licht fällt aus Luft auf Schichten, deren Brechzahl abwechselnd 2,3 und 1,46 ist. Der Spiegel ist für 600 nm gedacht, und die niedrigbrechenden Schichten sind schon eine Viertelwellenlänge dick.
scene-1d4d8b = Hochbrechende Schichten
scene-4186c6 = Es gibt drei Paare. Wählen Sie die Dicke der hochbrechenden Schichten so, dass der Spiegel möglichst viel reflektiert.
scene-a53720 = Alle Echos müssen in Phase zurückkommen, und jedes zweite wechselt das Vorzeichen.
scene-d3d916 = Jede Schicht ist eine Viertelwellenlänge dick: 600 nm / (4 · 2,3). Die halbe Periode Laufzeit und die halbe Periode Phasensprung ergeben eine ganze.
scene-1bd941 = Fügen Sie Paare hinzu, bis er mindestens 99 % reflektiert, also mehr als Silber.
scene-11811e = Jedes Paar verringert den durchgelassenen Anteil etwa um den Faktor (1,46 / 2,3)².
scene-8061da = Der durchgelassene Anteil fällt exponentiell mit der Zahl der Paare. Das ist die Bandlücke eines eindimensionalen photonischen Kristalls.

## course-plasmon

scene-461351 = 13. Ein Oberflächenplasmonen-Sensor
scene-ed0753 = Rotes Licht in einem Prisma der Brechzahl 1,72 trifft jenseits des Grenzwinkels der Totalreflexion auf eine Goldschicht, hinter der Wasser liegt.
scene-a8f107 = Brechzahl der Flüssigkeit
scene-faf953 = Suchen Sie den Winkel, bei dem das Licht ein Oberflächenplasmon anregt und nur wenig zurückkommt.
scene-d36dca = Die Spur des Lichts längs der Schicht muss so langsam sein wie das Plasmon, etwas langsamer als Licht in Wasser. Die Totalreflexion beginnt bei 51°.
scene-26079e = Hier ist 1,72 · sin(Winkel) gleich der effektiven Brechzahl des Plasmons. Die Leistung läuft am Gold entlang und endet als Wärme.
scene-5aed80 = Proteine binden an das Gold, und die Brechzahl dahinter steigt von 1,333 auf 1,35. Wohin wandert der dunkle Winkel?
scene-c8be50 = Zu einem kleineren Winkel
scene-667ffe = Er bleibt, wo er ist
scene-13cd91 = Zu einem größeren Winkel
scene-ab5234 = Das Feld des Plasmons reicht in die Flüssigkeit. Wird das Plasmon schneller oder langsamer?
scene-41bf1b = Eine optisch dichtere Flüssigkeit verlangsamt das Plasmon, daher muss das Licht unter einem größeren Winkel einfallen, um Schritt zu halten. Am Detektor beim alten Winkel wird es hell.
scene-0e7632 = Suchen Sie den dunklen Winkel erneut.
scene-ed3890 = Er ist um ein bis zwei Grad gewandert.
scene-cb84c7 = Etwa 80° je Brechzahleinheit. Ein Gerät, das ein Zehntausendstel Grad auflöst, kann weniger als eine Moleküllage nachweisen.

scene-a7ed4d = Modenwandler, invers entworfen
scene-08134d = Das graue Quadrat zwischen zwei Siliziumwellenleitern ist ein Entwurfsbereich. Drücken Sie „Optimieren“: Eine Vorwärtsrechnung und eine adjungierte Rechnung zeigen, wie sich jedes seiner Pixel ändern soll, und es wächst ein Muster, das die erste Mode des Wellenleiters in die zweite wandelt. Dies ist der Testfall von Chen u. a. (2024).
scene-82d98c = Halten Sie auf halbem Weg an, malen Sie ein Loch in den Weg des Lichts, und fahren Sie fort. Schließt die Suche es, oder umgeht sie es?
scene-6e8d43 = Inverser Entwurf
scene-d17e81 = Kleinstes Detail

scene-41671e = Wellenlängenweiche, invers entworfen
scene-e3ef50 = Ein Wellenleiter führt zwei Farben heran, 1300 nm und 1550 nm. Drücken Sie „Optimieren“, und aus dem grauen Quadrat wächst ein Muster, das die kürzere Welle nach oben und die längere nach unten lenkt. Das Ziel ist eine Summe zweier Größen, doch jede Iteration bleibt eine Vorwärtsrechnung und eine adjungierte Rechnung.
scene-424125 = Vergrößern Sie das kleinste Detail. Wie grob darf das Muster sein, bevor sich die beiden Farben mischen?

scene-dbf607 = Enge Krümmung, invers entworfen
scene-c533d8 = Ein Wellenleiter muss auf weniger als einer Wellenlänge rechtwinklig abbiegen. Drücken Sie „Optimieren“, und das graue Quadrat wird zu einer Krümmung mit einem Spiegel dahinter. Das Ziel ist die Amplitude, die um die Ecke gelangt, bei der ungünstigsten Wellenlänge des Bands.
scene-9531b4 = Verkleinern Sie das Quadrat. Wie klein darf die Ecke sein, damit sie noch 95 % der Amplitude durchlässt?
scene-05ff6d = Seite des Quadrats

scene-4e8d7f = Flache Linse, invers entworfen
scene-b48902 = Eine Kunststoffplatte, eine Wellenlänge dick, soll eine ebene Welle auf die Sonde bündeln. Drücken Sie „Optimieren“, und sie zerfällt in Zonen, ähnlich einer Fresnel-Linse. Das Ziel ist die Intensität an der Sonde, wo die Welle allein 1 ergäbe.
scene-aa1a80 = Rücken Sie den Brennpunkt näher. Was wird aus den äußeren Zonen?
scene-fab59b = Brennweite

scene-dbed4b = Direktor einer Antenne, invers entworfen
scene-130e53 = Eine Linienquelle strahlt gleichmäßig rundum. Drücken Sie „Optimieren“, und aus dem grauen Block vor ihr wächst ein dielektrischer Direktor. Das Ziel ist der Richtfaktor nach vorn, berechnet über die äquivalente Gruppe aus Huygens-Elementen, bei der ungünstigsten Frequenz des Bands.
scene-484a74 = Verlängern Sie den Block. Wächst der Richtfaktor proportional, wie bei einem Längsstrahler?
scene-7f82af = Blocklänge
