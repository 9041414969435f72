scene-4ea2a8 = Arreglo de fase
scene-7d2444 = Una fila de fuentes está a un cuarto de longitud de onda sobre una pared metálica. Cada una se retrasa la misma fase respecto a su vecina, así que sus ondas secundarias se unen en un solo frente inclinado. Así orientan sus haces los radares y las antenas 5G, sin piezas móviles.
scene-016592 = Apunta hacia 60°. ¿Por qué se ensancha el haz al girar?
scene-b6392a = Arreglos
scene-d0271c = Orientación del haz
scene-00ada6 = Ángulo de apuntamiento
scene-e1ff7a = Elementos
scene-62a822 = Separación
scene-4d6fe9 = Factor de arreglo con la imagen en la pared

scene-103844 = Dos fuentes
scene-667ef5 = Dos fuentes de la misma frecuencia interfieren. Donde sus caminos difieren en un número entero de longitudes de onda, las ondas se suman, y a medio camino entre esas direcciones se cancelan.
scene-6a24d0 = Cuenta los lóbulos con separaciones de una, dos y tres longitudes de onda (de 100 mm cada una). ¿Cuál es la regla?
scene-5029a6 = Interferencia
scene-b37ad3 = Diferencia de fase
scene-36c6a3 = Interferencia de dos fuentes

scene-d782c9 = Par cardioide
scene-ceea0a = Dos fuentes están separadas un cuarto de longitud de onda y desfasadas un cuarto de periodo. Hacia delante sus ondas se suman y hacia atrás se cancelan. Un elemento de Huygens tiene un diagrama unidireccional parecido.
scene-731eb3 = ¿Qué fase invierte el diagrama? ¿Cuál pone un nulo justo hacia arriba?
scene-69d18a = Fase de la fuente derecha
scene-a28d40 = Factor de arreglo

scene-5d0135 = Arreglo de radiación longitudinal
scene-648fd0 = Cuando cada fuente se retrasa justo el tiempo que tarda una onda en alcanzarla, el arreglo radia a lo largo de su propio eje (end-fire). Un pequeño retraso adicional estrecha aún más el haz, como descubrieron Hansen y Woodyard.
scene-08213d = Añade retraso hasta que el haz sea lo más estrecho posible. ¿Qué ocurre con los lóbulos secundarios?
scene-449397 = Retraso adicional por elemento

scene-274c15 = Arreglo con amplitud ponderada
scene-111dfd = Con corrientes iguales se obtiene el haz más estrecho, pero los lóbulos secundarios quedan solo 13 dB por debajo. Alimentar menos los elementos de los extremos reduce esos lóbulos y ensancha el haz. El diagrama es la transformada de Fourier de las corrientes, así que esto es aplicar una función ventana.
scene-f18b5a = Pasa de la ponderación nula a la máxima en la escala de dB. ¿Cuántos dB ganas, y a costa de cuántos grados?
scene-fc739f = Ponderación
scene-2c2449 = Ponderación
scene-e52e73 = Factor de arreglo ponderado

scene-273978 = Lóbulos de difracción
scene-e5a384 = Si los elementos están demasiado separados, las ondas también se ponen en fase en direcciones no deseadas. Estos lóbulos de difracción son tan intensos como el haz principal. Son el aliasing de una apertura muestreada.
scene-550e04 = Con un ángulo de apuntamiento de 30°, ¿cuál es la mayor separación que deja un solo haz a cada lado del arreglo?

scene-27f170 = Arreglo circular
scene-213020 = Unas fuentes dispuestas en círculo, cada una retrasada para compensar su ventaja, envían un haz en cualquier dirección. A diferencia de una fila recta, el anillo se ve igual desde todos los lados, así que el haz conserva su ancho.
scene-01c406 = Gira el haz una vuelta completa. Después quita elementos: ¿cuándo se deshace el diagrama?
scene-90c0ea = Dirección del haz
scene-6fe066 = Radio

scene-5dba96 = Dipolo corto
scene-0c0a51 = Una corriente corta en el plano de la imagen radia sobre todo hacia los lados y nada a lo largo de su eje. Dos corrientes cruzadas y desfasadas un cuarto de periodo forman una antena de torniquete, cuya onda sale en espiral.
scene-5c9466 = Sube la segunda corriente a 1. ¿Por qué el diagrama se vuelve un círculo, y por qué no con una fase de 0°?
scene-44ba82 = Antenas
scene-6c42a0 = Dipolos
scene-975f99 = Segunda corriente, según x
scene-74416b = Su fase
scene-b28b69 = Diagrama del dipolo

scene-a4a824 = Fuente sobre un plano de tierra
scene-74052c = Un plano de tierra metálico actúa como un espejo: añade una imagen de la fuente con el signo opuesto. La fuente y su imagen interfieren, así que la altura de una antena determina los ángulos en los que radia.
scene-62f60e = ¿Qué alturas envían más potencia justo hacia arriba, y cuáles no envían nada?
scene-be7e2f = Imágenes
scene-bfe2ec = Altura
scene-97211b = Fuente e imagen

scene-1a3a3e = Antena Yagi–Uda
scene-401d5b = Solo se alimenta un elemento; los demás captan su campo y lo vuelven a radiar. Aquí, una tira metálica detrás del elemento activo refleja, y una fila de varillas dieléctricas delgadas frena la onda y la conduce hacia delante. Las varillas sustituyen a los hilos cortos de una antena de televisión, que en dos dimensiones no pueden ser cortos.
scene-aa779f = Añade directores de uno en uno. ¿Aporta cada uno tanto como el anterior?
scene-a2275c = Yagi
scene-563211 = Directores
scene-51889f = Separación de los directores
scene-720be9 = Radio de los directores

scene-0d3e09 = Reflector diédrico
scene-ee891a = Dos placas metálicas se unen detrás de una fuente. En ángulo recto crean tres imágenes, y las cuatro fuentes juntas forman un haz a lo largo de la bisectriz. La teoría supone placas infinitas; estas no lo son, así que algo se desborda por sus bordes.
scene-50efea = Coloca la fuente a una longitud de onda (100 mm) del vértice. ¿Qué ha sido del haz?
scene-3891b0 = Reflectores
scene-849289 = De la fuente al vértice
scene-26fa59 = Ángulo del diedro
scene-4c954f = Longitud de las placas
scene-3b28af = Fuente y tres imágenes

scene-43b071 = Reflector parabólico
scene-a4dcf8 = Todos los caminos que van del foco al espejo y de ahí a un plano situado delante miden lo mismo, así que una onda circular sale plana. El alimentador es un par cardioide orientado hacia el espejo.
scene-7f4fc4 = Desplaza el alimentador hacia un lado. ¿Hacia dónde gira el haz, y por qué?
scene-148114 = Desplazamiento del alimentador
scene-1620c4 = Distancia focal
scene-135435 = Apertura
scene-f586b2 = Dirección del haz, con el factor de desviación habitual

scene-9cd653 = Antena de bocina
scene-419be2 = Una guía de ondas que se ensancha deja que su onda crezca hasta una apertura amplia, que produce un haz estrecho. Si se ensancha demasiado deprisa, el frente se curva y los bordes de la apertura se desfasan respecto al centro.
scene-af867d = Mantén la longitud y ensancha la boca. ¿Con qué ancho deja de aumentar la directividad?
scene-24801e = Bocinas
scene-d3cedd = Guías de ondas
scene-5b69ec = Ancho de la boca
scene-3db7ce = Longitud de la bocina
scene-82e7c0 = Apertura cosenoidal con frente curvo

scene-132a1e = Dipolo de media onda
scene-38c033 = Un hilo alimentado en su centro resuena cuando mide algo menos de media longitud de onda. Allí su reactancia pasa por cero, y una resistencia de unos 72 Ω representa la potencia que radia. El diagrama es un anillo alrededor del hilo, con un nulo a lo largo de él.
scene-95b3c5 = Haz el hilo más grueso. ¿Qué ocurre con la resonancia y con el ancho del mínimo de S11?
scene-733ba5 = Antenas 3D
scene-ef909a = Dipolo
scene-08cf51 = Impedancia
scene-adc956 = Longitud
scene-356dd2 = Radio del hilo
scene-806ddb = Impedancia del puerto
scene-8cfbb5 = Corriente sinusoidal

scene-4c617e = Monopolo sobre un plano de tierra
scene-b5d0c4 = Un plano de tierra conductor refleja una varilla de cuarto de onda y la convierte en un dipolo completo. Toda la potencia va al semiespacio superior, así que la directividad es el doble que la del dipolo, y la resistencia, la mitad. Una bobina en la base devuelve a la resonancia una varilla demasiado corta.
scene-958e32 = Acorta la varilla a 50 mm. ¿Qué bobina vuelve a sintonizarla a 1 GHz, y por qué sigue siendo mala la adaptación?
scene-f8b223 = Monopolo
scene-2fed02 = Bobina
scene-4b9734 = Corriente sinusoidal y su imagen

scene-d30fdf = Dipolo sobre el suelo
scene-b596a9 = Un dipolo horizontal para la banda de 20 m cuelga sobre suelo real. La onda que refleja el suelo se suma a la directa en unas elevaciones y la anula en otras, y siempre en el horizonte. Lo que entra en el suelo se pierde, así que la ganancia es menor que la directividad.
scene-d751e2 = Una estación lejana necesita un lóbulo cerca del horizonte. ¿A qué altura debe colgar el dipolo para tener uno a 20°, y qué le pasa a la eficiencia cuando cuelga bajo?
scene-b087dd = Permitividad del suelo
scene-e87897 = Conductividad del suelo
scene-590322 = La onda directa y la reflexión de Fresnel
scene-6bb4a3 = NEC-2: ganancia
scene-0069a5 = Antena de espira
scene-3162be = Una espira resuena cuando su perímetro mide cerca de una longitud de onda. Su corriente circula entonces en el mismo sentido en dos lados opuestos, como la de dos dipolos, y radia a lo largo de su eje. Una espira pequeña lleva la misma corriente en todo su contorno y, en cambio, tiene ahí un nulo.
scene-7b88ac = Reduce la espira. ¿Cuándo abandona el eje el lóbulo principal?
scene-f2f6a0 = Espira
scene-8aca8f = Perímetro
scene-004182 = NEC-2: directividad
scene-fa2564 = NEC-2: resistencia a 1 GHz

scene-efff09 = Yagi–Uda de cinco elementos
scene-b7af6b = Solo se alimenta el segundo hilo. El de detrás, más largo, es inductivo y refleja, mientras que los de delante, más cortos, son capacitivos y conducen la onda hacia delante. Un pequeño porcentaje de sus longitudes decide hacia dónde va el haz.
scene-49de94 = Alarga los directores. ¿Con qué longitud se desploma el haz?
scene-5354f4 = Longitud de los directores

scene-1c3233 = Parche microstrip
scene-a16cd6 = Un parche metálico sobre un plano de tierra es una cavidad con fugas, de media longitud de onda en su sustrato. Los campos de borde de sus dos extremos radian hacia arriba, en una banda estrecha. La tensión es nula en el centro y máxima en los extremos, así que el punto de alimentación determina la impedancia.
scene-cc529b = Mueve el punto de alimentación. ¿Dónde es mejor la adaptación, y qué hace el círculo en la carta de Smith?
scene-7e3454 = Parche
scene-aec8dc = Longitud del parche
scene-00c472 = Alimentación, desde el centro
scene-510c11 = openEMS: resonancia

scene-a4b9b4 = Bocina piramidal
scene-927e4f = Una guía WR-90 se ensancha hasta una boca de varias longitudes de onda, que produce un haz estrecho. El frente de onda es curvo dentro de la bocina, así que el borde de la boca se retrasa respecto al centro. Para cada longitud hay un tamaño óptimo, a partir del cual ese retraso resta más de lo que aporta el área.
scene-4445e8 = Abre la boca sin alargar la bocina. ¿Sigue aumentando la directividad?
scene-9ebf50 = Bocina
scene-70ec03 = Aperturas
scene-1cc596 = Ancho de la boca
scene-87301d = Teoría de aperturas

scene-a7228e = Arreglo orientable de 2 × 2
scene-974b68 = Cuatro dipolos están a un cuarto de longitud de onda sobre un plano de tierra, cada uno con su propio puerto. Una fase progresiva a lo largo de cada fila y columna inclina el haz. Los dipolos también se acoplan entre sí, así que lo que ve cada puerto cambia al mover el haz.
scene-946539 = Orienta el haz. ¿Por qué no llega al ángulo que piden las fases, y qué ocurre con la adaptación del primer puerto?
scene-51168f = Parámetros S
scene-36e944 = Inclinación desde el cenit
scene-923f93 = Acimut
scene-35f6ef = Factor de arreglo con la imagen en tierra, sin acoplamiento

scene-480075 = Una rendija
scene-206b1a = Una onda plana procedente de un recinto cerrado incide sobre una rendija. Cada punto de la abertura emite su propia onda secundaria, y juntas se abren en un haz central con franjas débiles. Cuanto más estrecha es la rendija, más ancho es el haz.
scene-c95984 = Busca la primera dirección oscura con rendijas de dos, tres y cuatro longitudes de onda. ¿Se mantiene constante ancho × sen(ángulo)?
scene-78dfbc = Difracción
scene-4bfa4f = Rendijas
scene-82486a = Ancho de rendija
scene-75346a = Difracción de Fraunhofer

scene-7903b1 = Doble rendija
scene-c82834 = El experimento de Young: dos rendijas iluminadas por una misma onda actúan como dos fuentes en fase. Su separación determina la distancia entre las franjas, y su ancho, cuántas franjas son brillantes.
scene-d72cf1 = Separa las rendijas. ¿Las franjas se separan o se juntan?
scene-f39d98 = Separación de las rendijas
scene-1e10f5 = Franjas de Young, con un campo semicircular en cada rendija

scene-1672c2 = Red de difracción
scene-0fe2eb = Unos resaltes sobre vidrio envían la luz en unas pocas direcciones bien definidas, los órdenes. Un orden solo existe mientras la longitud de onda sea menor que el periodo dividido por su número. Entre todos los órdenes se llevan toda la potencia.
scene-01f3f0 = Busca la altura con la que la luz verde, de 530 nm, tiene el orden cero más débil. ¿Por qué está cerca de una longitud de onda entera?
scene-efd434 = Redes de difracción
scene-0e40fb = Altura de los resaltes
scene-699b21 = Fracción que ocupan
scene-41c19e = No se pierde potencia

scene-1707f1 = Refracción
scene-532c18 = Un haz incide en la cara plana de un semidisco de vidrio. Sus ondas son más cortas en el vidrio, así que los frentes giran hacia la normal. La cara curva deja salir el haz sin volver a desviarlo, y el diagrama muestra su nueva dirección.
scene-ed8d4a = Mide la dirección del haz con tres ángulos de incidencia. ¿Es constante el cociente de los senos?
scene-1ec0b1 = Óptica
scene-6549b7 = Ángulo de incidencia
scene-7824cd = Índice de refracción
scene-7fefb1 = Ley de Snell

scene-385472 = Reflexión total
scene-bb6c65 = Un haz que viaja por el vidrio llega al aire. Pasado el ángulo crítico, 41,8° para un índice de 1,5, se refleja por completo. Aun así, el campo penetra un poco en el aire y decae exponencialmente, como miden las dos sondas.
scene-9b6e43 = Baja el ángulo por debajo del crítico. Después acerca el segundo bloque: ¿hasta dónde hay que estrechar el hueco para que el haz lo cruce por efecto túnel?
scene-4f884b = Hueco de aire
scene-ca8d96 = Decaimiento evanescente en 20 mm

scene-862319 = Ángulo de Brewster
scene-ae9afb = Un haz con su campo eléctrico en el plano de la imagen incide sobre vidrio. Cuando el haz reflejado y el refractado formarían un ángulo recto, no se refleja nada. Un haz estrecho contiene un abanico de ángulos, así que queda un pequeño resto.
scene-0be093 = Busca el ángulo en el que desaparece la reflexión. ¿Es su tangente igual al índice?
scene-5617eb = Polarización
scene-279a18 = Transmitancia de Fresnel

scene-234872 = Haz gaussiano
scene-6a27e8 = Un haz láser se estrecha hasta una cintura y vuelve a abrirse. Cuanto más fina es la cintura, más deprisa diverge y más corto es el tramo en que se mantiene enfocado. Las sondas comparan su amplitud en el foco y más adelante.
scene-c8bb0c = Reduce la cintura a la mitad. ¿Cuánto aumenta la divergencia del haz?
scene-8470df = Cintura
scene-8194df = Amplitud 5 µm después del foco

scene-4317a9 = Lente
scene-9bce51 = El vidrio de una lente es más grueso en el centro, así que es el centro de la onda lo que más retrasa. Un frente plano sale curvado y converge en un foco. La mancha focal nunca es mucho menor que una longitud de onda.
scene-dda960 = Aumenta el índice. ¿Cómo cambian la distancia focal y el ancho de la mancha?
scene-48f819 = Lentes
scene-7b5944 = Espesor

scene-a9dc96 = Lente de Luneburg
scene-55ff4c = La permitividad de este disco baja, por capas, de 2 en el centro a 1 en el borde. Convierte la onda de cualquier punto de su borde en un frente plano en el lado opuesto. Mover el alimentador orienta el haz sin degradarlo.
scene-611f50 = ¿Cuántas capas bastan para obtener un haz limpio?
scene-7a0c13 = Capas
scene-8490d2 = Haz opuesto al alimentador

scene-597848 = Lente de gradiente de índice
scene-cafc64 = Esta lámina tiene caras planas, pero su índice disminuye al alejarse del eje. Los rayos se curvan hacia el índice mayor, así que un haz oscila de lado a lado y se enfoca una y otra vez. Con varillas así se acopla la luz a las fibras.
scene-595c5a = Aparta el haz del eje. ¿Cruza el eje en otro punto?
scene-2ea1b4 = Desplazamiento del haz
scene-6af11c = Paso
scene-f94a5e = Ganancia a un cuarto de paso

scene-c0c2fc = Desviación lateral en un cristal
scene-3cb35f = En un cristal, el índice depende de la dirección del campo eléctrico. Con el eje del cristal inclinado, un haz que entra perpendicularmente se desvía hacia un lado, aunque sus frentes siguen verticales. Por eso a través de la calcita todo se ve doble.
scene-8f9243 = Gira el eje a 0° y a 90°. ¿Por qué el haz sigue recto en ambos casos?
scene-99c79f = Eje del cristal
scene-7d66ef = Índice según el eje
scene-f2202e = Igual potencia a ambos lados del rayo previsto

scene-208c21 = Lámina de Fabry–Pérot
scene-c49be6 = Un pulso rebota entre las dos caras de una lámina, y de ella sale un tren de ecos. A las frecuencias en que el espesor es un número entero de semilongitudes de onda, los ecos se suman y todo se transmite.
scene-7ef5f5 = Duplica el espesor. ¿Qué ocurre con la separación de los picos y con el tiempo entre ecos?
scene-d9b059 = Resonadores
scene-6aadc8 = Fórmula de Airy para el campo transmitido

scene-c5610b = Profundidad de penetración
scene-54d340 = Una onda entra en un material algo conductor, como la tierra húmeda. Induce corrientes, que convierten su energía en calor, así que se atenúa exponencialmente. Cuanto mejor es el conductor, menos penetra la onda y más se refleja.
scene-3fc518 = Aumenta la conductividad. ¿Por qué crece una onda estacionaria delante de la superficie?
scene-fd10a1 = Materiales
scene-4357b2 = Conductividad
scene-ec245e = Decaimiento en 50 mm

scene-b213ce = Película antirreflejante
scene-b708f6 = El vidrio sin recubrir refleja el 4 % de la luz. Una película de un cuarto de onda de espesor añade un segundo eco media onda por detrás del primero, y los dos se cancelan. La cancelación es total si su índice es la raíz cuadrada del índice del vidrio.
scene-2db0b5 = El fluoruro de magnesio tiene un índice de 1,38. ¿Con qué índice no se reflejaría nada?
scene-807a65 = Películas delgadas
scene-113af9 = Película
scene-2aa577 = Índice de la película
scene-0e7e31 = Matrices de transferencia

scene-676544 = Espejo de Bragg
scene-d3c95a = Unas capas transparentes de índice alto y bajo, cada una de un cuarto de onda, devuelven ecos que están todos en fase. Unos pocos pares reflejan más que la plata. La banda que reflejan es más ancha cuanto más difieren los dos índices.
scene-bb7ad2 = ¿Cuántos pares hacen falta para superar el 99 %? ¿Se ensancha la banda con más pares?
scene-b2b173 = Pares de capas
scene-756979 = Índice alto

scene-845d70 = Varilla de vidrio en una onda plana
scene-1af470 = Una varilla de una longitud de onda de grosor, más o menos, dispersa mucho y enfoca la luz justo detrás de ella. El rizado de su espectro se debe a resonancias de ondas que dan vueltas en su interior. La solución exacta es una serie de funciones de Bessel.
scene-3d7814 = Aumenta el índice. ¿Qué ocurre con el rizado y con la duración de la simulación?
scene-849bdc = Dispersión de ondas
scene-686a13 = Serie de Bessel: dispersión

scene-a98666 = Sensor SPR, según el ángulo
scene-b87ad1 = La luz de un prisma se refleja totalmente en una película de oro con agua detrás. A cierto ángulo, su traza sobre la película avanza al ritmo de un plasmón de superficie, que se lleva casi toda la potencia. Ese ángulo cambia con el índice del líquido, y así un biosensor detecta lo que contiene.
scene-0e4979 = Aumenta en 0,01 el índice del analito. ¿Cuánto se desplaza el mínimo, y qué película da el mínimo más profundo?
scene-ace6b2 = Plasmones
scene-76140e = Sensores
scene-bcd4f0 = Índice del analito
scene-72613c = Película de oro
scene-8a7009 = Ángulo del mínimo
scene-f1ef4d = Grados por unidad de índice

scene-c8fa81 = Sensor SPR, según la longitud de onda
scene-cf880c = Sobre la película de oro incide luz blanca con un ángulo fijo. En la reflexión falta un color, porque excita un plasmón de superficie en la cara opuesta de la película. Un cambio de una milésima en el índice del líquido desplaza ese color varios nanómetros.
scene-f15988 = Reduce el ángulo. ¿Qué ocurre con la longitud de onda del mínimo y con su desplazamiento por unidad de índice?
scene-1a8de5 = Longitud de onda del mínimo
scene-e5fa83 = Nanómetros por unidad de índice

scene-89adea = Sensor SPR con película rugosa
scene-72ee32 = Una película de oro real tiene hoyos y, al usarla, se cubre de una capa de moléculas adheridas. Las matrices de transferencia solo dan la curva de las capas planas. La simulación muestra el efecto de los hoyos: el mínimo se desplaza a ángulos mayores y se ensancha.
scene-4a330a = Haz más profundos los hoyos y luego más gruesa la capa adherida. ¿Cuál de los dos cambios desplaza el mínimo sin ensancharlo?
scene-dffdcc = Profundidad de los hoyos
scene-f6aff9 = Capa adherida
scene-8a91c3 = Semilla aleatoria
scene-32f3fe = Matrices de transferencia, sin hoyos

scene-8c976b = Excitación de un plasmón de superficie
scene-ded2f4 = Un haz que viaja por vidrio incide en una película de oro con aire detrás. Con el ángulo adecuado, alimenta una onda que se ciñe a la cara opuesta del metal y avanza por ella. Allí el campo es varias veces el del propio haz.
scene-05d62a = Gira el haz unos grados en cada sentido. ¿Cuánto queda de la onda de superficie?
scene-7cc11f = Decaimiento en 200 nm de aire

scene-d2f599 = Nanohilo de plata
scene-f549ae = La luz con su campo eléctrico perpendicular a un hilo de plata empuja los electrones de un lado a otro. Cerca de 350 nm entran en resonancia, y el hilo capta luz de una franja más ancha que él mismo. Un hilo más grueso dispersa más de lo que absorbe.
scene-db340d = Sumerge el hilo en agua, de índice 1,33. ¿Hacia dónde se desplaza la resonancia?
scene-98d335 = Índice del entorno
scene-d6fbfa = Serie de Bessel: extinción

scene-e39f29 = Microondas en el cuerpo
scene-800275 = Una onda incide sobre piel, grasa y músculo. El agua que contienen les da una permitividad y unas pérdidas altas, y ambas cambian con la frecuencia. La grasa actúa como capa de adaptación, así que su espesor decide qué frecuencias entran.
scene-b0485c = Aumenta el espesor de la grasa. ¿Hacia dónde se desplaza la frecuencia de mínima reflexión?
scene-ddcdda = Grasa

scene-aab40a = Tercer armónico
scene-02e609 = En un medio de Kerr la permitividad crece con el campo, así que una onda intensa se vuelve más abrupta al avanzar. Eso añade una onda de frecuencia triple. Sin dispersión, esta se mantiene en fase y crece con la longitud y con el cubo de la amplitud.
scene-9a6ce1 = Duplica la amplitud. ¿En qué factor crece el tercer armónico?
scene-e4a352 = Óptica no lineal
scene-af20d3 = Amplitud
scene-be4fb9 = Amplitud del tercer armónico

scene-3958ba = Nanoesfera de plata
scene-d429f3 = La luz empuja de un lado a otro los electrones de una esfera de plata de 4 nm de radio. Cuando la permitividad de la plata es −2 veces la del entorno, entran en resonancia, y la esfera absorbe más luz de la que incide sobre ella. La serie de Mie es la solución exacta.
scene-1be334 = Sumerge la esfera en agua, de índice 1,33. ¿Hacia dónde se desplaza la resonancia?
scene-e15a7f = Nanopartículas y películas
scene-9b0096 = Teoría de Mie
scene-fc49d3 = Teoría de Mie: extinción

scene-6056d8 = Dímero de plata
scene-9d19a8 = Dos esferas de plata están separadas por un pequeño hueco. Con E a lo largo del par, en él se enfrentan cargas opuestas: la resonancia se desplaza al rojo y el hueco se convierte en un punto caliente mil veces más brillante que la luz incidente. Con E perpendicular al par, las esferas apenas se influyen.
scene-3546d6 = Estrecha el hueco y luego pon E perpendicular al par. ¿Qué ocurre con la banda del hueco y con su punto caliente?
scene-d28dd8 = Puntos calientes
scene-cb1293 = Hueco
scene-e44cff = Ángulo de E con el eje del par
scene-6f6ded = Extinción por la integral de volumen

scene-20c29c = Película de islas de plata
scene-d91593 = La plata evaporada sobre vidrio se agrupa en islas antes de formar una película continua. Cada isla y cada hueco tienen su propia resonancia, así que la película absorbe en una banda ancha y la luz se concentra en puntos calientes. Este fragmento se repite en ambas direcciones, y su plata es un metal de Drude.
scene-3c4c85 = Aumenta la cobertura hasta que las islas se unan. ¿En qué longitudes de onda absorbe más la película, y dónde quedan entonces los puntos calientes?
scene-38b686 = Fracción cubierta
scene-367ef0 = Semilla

scene-64d0c0 = Placa zonal de Fresnel
scene-a1cfd1 = Tres anillos metálicos tapan las zonas cuyas ondas llegarían al foco en contrafase. Lo que pasa entre ellos se suma allí, y la pantalla plana enfoca como una lente. Lo que reflejan los anillos forma un segundo foco en el lado de incidencia.
scene-e35337 = Aumenta la frecuencia. ¿Se mueve el foco en el mismo sentido que el de una lente de vidrio?
scene-4727a1 = Pantallas
scene-16b666 = Frecuencia
scene-5ff506 = Óptica física: intensidad en el foco

scene-208d0e = Disco conductor
scene-3babb0 = Una onda incide perpendicularmente sobre un disco metálico delgado. Un disco pequeño dispersa como un dipolo, con la cuarta potencia de la frecuencia. En uno grande, la sección eficaz tiende al doble de su área: una vez por la reflexión y otra por la sombra.
scene-8d6998 = Reduce el radio a la mitad. ¿En qué factor disminuye la dispersión a 2 GHz?
scene-0b26a3 = Serie de Bouwkamp
scene-3e0c65 = El doble del área, a 30 GHz

scene-ce7fc9 = Eco de radar de una placa
scene-dfaf67 = Una placa plana solo devuelve un eco intenso cuando está de frente al radar. Inclinada, sus dos bordes envían ecos que interfieren. La óptica física acierta el lóbulo principal, pero falla cada vez más en los secundarios al acercarse a la incidencia rasante.
scene-e1bb85 = Estrecha la placa. ¿Qué ocurre con la altura del lóbulo principal y con su ancho?
scene-301994 = Ancho
scene-2be734 = Óptica física

scene-4ee02d = Polarizador de tiras
scene-602817 = Unas tiras separadas menos de una longitud de onda conducen corriente a lo largo, y casi nada a lo ancho. Reflejan la parte de la onda cuyo E es paralelo a ellas y dejan pasar el resto.
scene-0a047c = Gira las tiras a 45°. ¿Qué fracción de su efecto queda?
scene-e2bdb7 = Giro de las tiras
scene-214f59 = Ley de Malus, para el doble del área

scene-2a59c9 = Parche sobre un plano de tierra
scene-c97399 = Un parche sobre una placa con plano de tierra resuena cuando mide cerca de media longitud de onda en la placa. Entonces capta potencia de más de diez veces su propia área. Parte de esa potencia nunca se radia y viaja por la placa como onda de superficie.
scene-eef89b = Haz la placa más gruesa. ¿Qué ocurre con el ancho de la resonancia y con la fracción que se lleva la onda de superficie?
scene-1266cb = Espesor de la placa
scene-ea13f0 = Su permitividad
scene-d15bdb = Media longitud de onda, con el efecto de borde de Hammerstad

scene-6fdb29 = Alfombra de Sierpinski sobre vidrio
scene-b1a8bb = Una placa con agujeros de tres tamaños reposa sobre un bloque de vidrio. Un agujero solo cuenta cuando su ancho se acerca a media longitud de onda, así que cada vez que se triplica la frecuencia se abre el siguiente tamaño. El vidrio atrae hacia sí la mayor parte de la potencia dispersada.
scene-c5e600 = Deja solo el agujero más grande. ¿En cuál de las tres frecuencias cambia más el diagrama?
scene-7d8249 = Niveles de agujeros
scene-5b7343 = Teorema óptico: la dispersión es igual a la extinción
scene-929e59 = Óptica física, a 21 GHz

scene-68c717 = Guía de ondas
scene-bb2a9c = Entre dos placas metálicas una onda avanza en zigzag, así que sus crestas están más separadas que en el espacio libre. La guía solo la propaga por encima de la frecuencia de corte, a la que cabe media longitud de onda a lo ancho: 2,14 GHz para un ancho de 70 mm.
scene-0baa75 = Baja la frecuencia hacia el corte. ¿Qué ocurre con la distancia entre crestas?
scene-81b007 = Frecuencia de corte
scene-88135c = Fase en 40 mm

scene-109ec4 = Por debajo del corte
scene-51a965 = Una guía ancha se estrecha hasta menos de media longitud de onda. Allí la onda no puede propagarse: se atenúa exponencialmente y se refleja, aunque nada la absorbe. Así funciona la rejilla de la puerta de un horno de microondas.
scene-96a0de = Acorta el cuello, o ensánchalo a más de 50 mm. ¿Cuándo sale la onda por el otro lado?
scene-9b80a8 = Ancho del cuello
scene-9b0331 = Longitud del cuello
scene-fc609a = Decaimiento en 30 mm

scene-30d741 = Curva en una guía óptica
scene-18344a = Una tira de índice alto guía la luz por reflexión total, como en un chip óptico. En una curva, el borde exterior de la onda tendría que ir más rápido que la luz en el revestimiento, así que una parte se escapa.
scene-06d5f4 = Cierra la curva hasta que se pierda luz. ¿Se recupera con un índice mayor?
scene-53af8f = Curvas
scene-331e47 = Radio de curvatura
scene-357e4c = Una curva suave transmite toda la onda

scene-4d9b7f = Tapón en una guía de ondas
scene-29316b = Un tapón dieléctrico llena un tramo de una guía metálica. Sus dos caras reflejan el modo de la guía, y los ecos se cancelan cuando el tapón mide un número entero de semilongitudes de onda en la guía. Los monitores de modos dan S11 y S21, como lo haría un analizador de redes.
scene-7b8319 = Alarga el tapón. ¿Qué ocurre con la separación entre las frecuencias a las que no se refleja nada?
scene-bd03fc = Longitud del tapón
scene-851638 = Permitividad
scene-996682 = |S21| de un tramo de línea
scene-7236ba = Índice efectivo

scene-c23ea1 = Acoplador direccional
scene-e40221 = Dos guías discurren en paralelo, tan cerca que sus campos se solapan. La luz que entra en una pasa a la otra, y regresa si son lo bastante largas. Los monitores de modos dan los parámetros S de ambas salidas.
scene-9d129a = Estrecha el hueco. ¿Con qué hueco cambia de guía toda la luz de 1550 nm?
scene-ad8ac3 = Longitud de acoplamiento
scene-b6f0c8 = Índice de la guía plana a 1550 nm

scene-2607ea = Cristal fotónico
scene-989480 = Una red de varillas de alúmina refleja toda onda de su banda prohibida, aquí de unos 2,5 a 3,5 GHz, sea cual sea su dirección. Por eso, una fila vacía es una guía de ondas, que puede doblar una esquina cerrada con pocas pérdidas.
scene-fcbba8 = Baja la frecuencia hasta salir de la banda prohibida. ¿Adónde va ahora la onda?
scene-6aaf45 = Cristales fotónicos
scene-45f54e = Radio de las varillas
scene-f11b24 = Banda prohibida: campo en el cristal respecto al de la salida

scene-6529b7 = Cavidad resonante
scene-a2dae0 = De un pulso en una caja metálica cerrada solo quedan las frecuencias cuyas ondas estacionarias caben entre las paredes. Cada pico del espectro de la sonda es uno de esos modos. Un relleno con pocas pérdidas amortigua la oscilación y da a los picos su ancho.
scene-0ffd41 = Haz cuadrada la caja. ¿Qué dos picos se funden?
scene-224598 = Modo fundamental

scene-50f9a5 = Q de una cavidad
scene-e49adb = Tras un pulso, una caja metálica sigue oscilando a sus frecuencias propias. El monitor halla cada una, y su factor de calidad, a partir de un tramo corto de esa oscilación. Aquí las únicas pérdidas son las del relleno, así que Q es el inverso de su tangente de pérdidas.
scene-76cf32 = Duplica la conductividad. ¿Qué ocurre con Q y con las frecuencias?
scene-bc301e = Q = ωε/σ

scene-1a372c = Codo de silicio
scene-5a25e1 = Una tira de silicio de 500 × 220 nm en sílice dobla una esquina. El contraste es tan alto que la luz de 1550 nm sigue un radio de un micrómetro. Un monitor tras el codo indica cuánto queda en el primer modo.
scene-4aa179 = Cierra más el codo. ¿Con qué radio se pierde la mitad de la potencia y adónde va?
scene-ae9594 = MPB: índice efectivo a 1550 nm
scene-525bc3 = Meep: |S21| a 1550 nm

scene-218143 = Iris en una guía de ondas
scene-9730cc = Dos láminas metálicas estrechan una guía WR-90 hasta dejar una ventana. En ella la onda está por debajo del corte, así que la mayor parte se refleja y el resto pasa por efecto túnel. Un puerto de onda en cada extremo excita el modo de la guía y separa los dos sentidos.
scene-8d4c2c = Aumenta el espesor del iris. ¿Cuántos decibelios baja S21 con cada milímetro, y por qué?
scene-19734a = Ventana
scene-ef38f1 = Adaptación modal: |S21| a 10 GHz
scene-d51a94 = Filtro paso bajo en microstrip
scene-657c2a = Una tira ancha cruza una línea de 50 Ω, como en el artículo de Sheen, Ali, Abouzahra y Kong. Las frecuencias bajas pasan. Cuando un brazo de la tira mide un cuarto de onda, cortocircuita la línea y no pasa nada. La malla es graduada: fina en la placa y en los bordes, y gruesa en el aire.
scene-eda98a = Acorta la tira. ¿Hacia dónde se desplaza la banda de rechazo?
scene-821b53 = Sheen et al.: S21 nulo de 7 a 8 GHz
scene-0e9980 = Modos de una guía rectangular
scene-229566 = Un tubo metálico hueco solo propaga una onda por encima de una frecuencia de corte, y cada distribución de campo tiene la suya. Esta es la WR-90, la guía estándar de los radares de banda X, que propaga solo el TE10 entre 6,6 y 13,1 GHz.
scene-424dc5 = Aumenta la altura a más de la mitad del ancho. ¿Qué modo pone fin ahora a la banda monomodo?
scene-c7a8c3 = Modos de guías de ondas
scene-51c086 = Corte del TE10
scene-ee737f = Segundo corte
scene-6906f9 = Índice efectivo del TE10

scene-d0862e = Modos de una guía circular
scene-674297 = En un tubo circular, las frecuencias de corte siguen los ceros de las funciones de Bessel. Casi todos los modos van por pares, porque una distribución de campo puede girarse sin que cambie su frecuencia. Al aplastar el tubo en una elipse, cada par se separa.
scene-20ac74 = Aplasta el tubo. ¿El E del primer modo es paralelo o perpendicular al eje mayor?
scene-8178b3 = Relación altura/ancho
scene-afb7c6 = Corte del TE11
scene-711dd2 = Corte del TM01

scene-ed4888 = Guía con resaltes
scene-3ce09f = Dos resaltes actúan como un condensador donde el E del primer modo es más intenso, lo que baja su frecuencia de corte. Los modos siguientes evitan el hueco, así que las suyas siguen altas. La banda en la que se propaga un solo modo pasa de una octava a casi dos.
scene-d13273 = Estrecha el hueco. ¿Cuánto ancho de banda ganas, y dónde saltaría primero una chispa en la guía?
scene-d2bf99 = Ancho de los resaltes
scene-872871 = Primer corte según la fórmula de Hoefer y Burton

scene-c350c4 = Guía con una lámina dieléctrica
scene-880351 = Una lámina junto a una pared atrae el campo hacia sí y baja las frecuencias de corte. Al subir la frecuencia, cada modo se confina más en la lámina, así que su índice efectivo supera 1 y tiende al de ella. Donde dos curvas se cruzan, un modo adelanta a otro, algo que nunca ocurre en una guía hueca.
scene-f0964d = Llena toda la guía. ¿En qué factor han bajado las frecuencias de corte respecto a las de la guía vacía?
scene-752831 = Dispersión
scene-07ca94 = Ancho de la lámina
scene-4509f4 = Primer corte, por resonancia transversal
scene-58b48c = Primer corte de la guía llena

scene-ea45aa = Línea coaxial
scene-694640 = Un segundo conductor añade un modo sin frecuencia de corte, cuyo campo es el de un hilo cargado. Su impedancia solo depende del cociente de los radios y del relleno. El cable es útil hasta el primer corte, cuando cabe una longitud de onda en su perímetro.
scene-84c3fb = Descentra el hilo. ¿Por qué baja tan poco la impedancia al principio?
scene-1b286b = Líneas de transmisión
scene-df32d9 = Radio del hilo
scene-b1a1e8 = Desplazamiento

scene-75b7bb = Línea microstrip
scene-b9aea9 = Una tira sobre un plano de tierra tiene parte de su campo en la placa y parte en el aire, así que la onda ve una permitividad intermedia y es solo cuasi-TEM. El campo es singular en los bordes de la tira, y la malla se refina hacia ellos.
scene-8bac20 = ¿Qué ancho da 50 Ω en esta placa, y cómo cambia con la permitividad?
scene-7dae11 = Ancho de la tira
scene-44b8e5 = Impedancia según la fórmula de Hammerstad, sin la caja

scene-2bfb5f = Los elementos de arista, a prueba
scene-be1d7a = En un cuadrado metálico se elige una corriente que excita el campo E = (−cos πx sen πy, sen πx cos πy), con x e y medidas desde una esquina. Kurochka y Lozovskaya lo usaron para poner a prueba los elementos de arista. Con 20 × 20 elementos, el error es menor del 1 %.
scene-740893 = Duplica el número de elementos. ¿En qué factor disminuye el error?
scene-ac991d = Precisión
scene-05bc44 = Elementos por lado
scene-79e29a = Ex en A
scene-99305a = Ex en B
scene-11312c = Ey en B
scene-90f752 = Ey en C

scene-5d3894 = Placa inhomogénea con un conductor
scene-7b5df3 = La corriente de la prueba de los elementos de arista circula ahora por una placa dieléctrica con un núcleo metálico. E llega al núcleo en ángulo recto, y su componente normal da un salto en las caras de la placa. Con una permitividad de 2 se reduce allí a la mitad, así que la placa destaca como un cuadrado pálido.
scene-0107e5 = Agranda el núcleo y luego haz conductora la placa. ¿Cuándo empieza la propia placa a comportarse como un metal?
scene-d31f42 = Lado del núcleo
scene-2ed25c = Permitividad de la placa
scene-f25034 = Conductividad de la placa

scene-9fbb3f = Una fuente, un pulso
scene-c0a2cc = Un pulso gaussiano sale de una fuente en una malla de 100 × 100 celdas. Cuatro arreglos lineales a lo largo del borde registran su amplitud y su fase, y la suma de sus elementos de Huygens da el campo lejano, un círculo. Es el caso de prueba de Ovchinnikova y otros (Trudy MAI 137, 2024).
scene-01ebd1 = Descentra la fuente. Las fases de los arreglos cambian por completo: ¿por qué el diagrama no?
scene-bae5bd = El método
scene-3c41f4 = Elementos de Huygens
scene-f08cb4 = x de la fuente
scene-ac9460 = y de la fuente
scene-6dc87f = Frecuencia del campo lejano
scene-47c010 = Una línea de corriente radia uniformemente
scene-c932d7 = Potencia radiada, ωμ₀I²/8

scene-7a9a30 = Paredes absorbentes (PML)
scene-836339 = Una capa perfectamente adaptada deja entrar una onda con cualquier ángulo sin reflejarla, y después la amortigua. El pulso se va como si el espacio no tuviera fin, y la energía del dominio se extingue.
scene-f78f75 = Adelgaza el absorbente capa a capa. ¿Cuántas capas mantienen la energía reflejada por debajo de una millonésima?
scene-b45fdb = Tipos de pared
scene-33d327 = Capas del absorbente
scene-729cfa = Fracción de energía devuelta

scene-3fd530 = Paredes eléctricas (PEC)
scene-a675ec = Un conductor eléctrico perfecto no admite campo eléctrico tangente a su superficie. El pulso vuelve invertido, y toda su energía se queda en la caja.
scene-49122c = Fíjate en el color del pulso antes y después de llegar a una pared, y compara con las paredes magnéticas. ¿Qué cambia?

scene-f2fb77 = Paredes magnéticas (PMC)
scene-e38920 = Un conductor magnético perfecto no admite campo magnético tangente a su superficie. El pulso vuelve sin invertirse, y el campo eléctrico se duplica en la pared.
scene-bccd03 = Compara el primer eco de la sonda con el de las paredes eléctricas. ¿Por qué uno es el otro invertido?

scene-a091c7 = PML, Mur y Liao según el ángulo
scene-3aa625 = Tres guías metálicas terminan en tres tipos de lado abierto: el de Mur a la izquierda, el de Liao a la derecha y una PML arriba. La onda de una guía avanza en zigzag, así que cada frecuencia llega al lado con su propio ángulo. Mur y Liao fallan al crecer el ángulo, mientras que la PML se mantiene muy por debajo de ambos.
scene-42685b = Adelgaza la PML. ¿Cuántas capas le bastan para superar a Liao en todos los ángulos?
scene-1e28a9 = Capas de PML
scene-60e1ea = Mur, segundo orden
scene-56ae84 = Liao, tercer orden con pérdidas
scene-b80dd6 = PML

scene-6ab57f = Una fuente dentro del absorbente
scene-635f08 = La fuente está en mitad de un absorbente de 40 capas, en la fila 20 y la columna 120 de la malla. La capa solo amortigua lo que la atraviesa, así que la onda corre libre a lo largo de ella hacia la izquierda, se debilita al bajar y se extingue en la esquina de la derecha. La advertencia es de esperar: ningún problema real tiene una fuente aquí.
scene-4a2cc4 = Mueve la fuente de la fila 35 a la 5 y observa la sonda. ¿Por qué las capas exteriores absorben mucho más que las interiores?
scene-a350ce = Fila, desde arriba
scene-3fdc9a = Columna
scene-6b51e9 = Una línea de corriente en coordenadas estiradas

scene-06b69a = Varilla en malla gruesa, suavizada
scene-60df8e = Esta varilla solo tiene diez celdas de diámetro. Cada celda cortada por su borde recibe un promedio de los dos materiales: uno a lo largo del borde y otro perpendicular a él. El resultado se acerca al exacto y varía suavemente con el radio.
scene-871602 = Cambia el radio de nanómetro en nanómetro. ¿Da saltos el error, y cómo se compara con el de la escena sin suavizado?
scene-fcae13 = Suavizado

scene-aa7f89 = Varilla en malla gruesa, escalonada
scene-83d951 = Esta varilla solo tiene diez celdas de diámetro, y cada celda es o vidrio o aire. La malla ve una escalera en vez de un círculo. El resultado se aleja más del exacto y varía a saltos.
scene-27cdae = Cambia el radio de nanómetro en nanómetro. ¿Da saltos el error, y cómo se compara con el de la escena con suavizado?

scene-a1bc96 = 1. El dipolo de media onda
scene-a05ab0 = Un hilo recto a lo largo de z se alimenta en su centro a 1 GHz, donde la longitud de onda es de 300 mm.
scene-988f06 = Ejercicios
scene-b1c23e = ¿En qué dirección no envía el hilo ninguna potencia?
scene-f0539d = A lo largo del hilo
scene-6293db = Perpendicularmente al hilo
scene-2875c1 = A 45° del hilo
scene-4fde6c = Radia por igual en todas las direcciones
scene-458ef9 = Una carga acelerada no emite ondas a lo largo de su línea de movimiento.
scene-86e525 = Vista desde un extremo, la corriente no tiene componente perpendicular a la línea de visión, y solo esa componente radia. El diagrama es un anillo alrededor del hilo.
scene-9e57db = Ajusta la longitud del hilo hasta que resuene a 1 GHz: su reactancia debe anularse ahí.
scene-23ee59 = Un hilo demasiado corto es capacitivo, con reactancia negativa. Empieza por media longitud de onda.
scene-db50ba = La resonancia se da con cerca de un 5 % menos de media longitud de onda, y la resistencia ronda entonces los 72 Ω.
scene-241369 = Ahora el hilo mide 100 mm, un tercio de la longitud de onda. Predice su directividad máxima, en escala lineal.
scene-f5ac5e = La de un dipolo muy corto es 1,5, y la de un dipolo de media onda, 1,64.
scene-35a334 = El diagrama apenas cambia al acortar el hilo. Lo que pierde una antena corta es la adaptación: mira su impedancia.

scene-4d53d4 = 2. Dos fuentes
scene-cd743d = Dos fuentes iguales están una junto a otra en el eje x. La longitud de onda es de 100 mm, y los ángulos se miden desde +x.
scene-428c15 = Las fuentes están en fase y separadas media longitud de onda. ¿Dónde se cancelan sus ondas?
scene-071af4 = Justo hacia arriba y hacia abajo
scene-5f3bd0 = Hacia la izquierda y hacia la derecha
scene-3679ce = Solo hacia la izquierda
scene-7e3243 = En ninguna parte
scene-51c3ff = ¿Hacia dónde tiene que recorrer una onda media longitud de onda más que la otra?
scene-8d5f0d = A lo largo de la recta que las une, los caminos difieren en toda la separación, así que las ondas llegan en contrafase.
scene-109b32 = Ahora están separadas un cuarto de longitud de onda. Envía la potencia hacia la derecha, y casi nada hacia la izquierda.
scene-2064c7 = La onda de la fuente izquierda tarda un cuarto de periodo en llegar a la fuente derecha.
scene-0f6a28 = La fuente derecha se retrasa justo el tiempo de propagación, así que las ondas se suman hacia la derecha. Hacia la izquierda, el retraso y el tiempo de propagación suman medio periodo. Es una cardioide.
scene-fe08a3 = Mantén la fase y cambia la separación hasta que el nulo apunte hacia la derecha.
scene-0d3cb6 = Hacia la derecha, el camino adicional y el retraso tienen que diferir ahora en medio periodo.
scene-fe28e4 = Con tres cuartos de longitud de onda, el camino equivale a 270° de fase. El retraso de 90° los deja en 180°.

scene-7bc724 = 3. Una antena sobre el suelo
scene-bf22d0 = Una línea de corriente horizontal cuelga sobre un suelo metálico, que actúa como un espejo. La longitud de onda es de 100 mm, y los ángulos se miden desde el suelo.
scene-ac2991 = La fuente está a media longitud de onda de altura. ¿Qué envía justo hacia arriba?
scene-ccf38f = Su haz más intenso
scene-71e9bb = Lo mismo que sin el suelo
scene-67e1bc = Nada
scene-a88abf = El metal invierte el campo eléctrico al reflejarlo.
scene-48a685 = El eco recorre una longitud de onda más y el metal lo invierte, así que cancela la onda directa.
scene-21f55d = Busca una altura que envíe un haz justo hacia arriba.
scene-915fe2 = El camino de bajada y vuelta debe compensar el medio periodo del metal.
scene-4096ac = Sirve un cuarto de longitud de onda, y también cualquier número impar de cuartos. Ahí colocan su alimentador las antenas con reflector.
scene-da7a74 = Una estación lejana está 15° sobre el horizonte. Elige una altura que dirija un lóbulo hacia ella.
scene-3a1493 = La fuente y su imagen se suman donde h · sen(ángulo) es un cuarto de longitud de onda.
scene-ef792f = Un lóbulo bajo exige un mástil alto; por eso las emisoras de onda corta levantan torres.

scene-abb7b1 = 4. Orientar un haz
scene-84c562 = Ocho fuentes están delante de una pared, separadas media longitud de onda. Cada una se retrasa la misma fase respecto a su vecina de la izquierda. Los ángulos se miden desde +x, así que la vertical es 90°.
scene-2860a3 = Retraso entre vecinas
scene-84c034 = Dirección deseada
scene-19fe56 = Gira el haz a { $aim }°.
scene-3ba403 = El haz apunta hacia donde el retraso compensa el camino: retraso = 180° · cos(ángulo).
scene-e4634c = Con media longitud de onda entre elementos, un retraso de 180° · cos(ángulo) pone en fase todas las ondas secundarias en esa dirección.
scene-dfeadc = Cuando apunta justo hacia arriba, el haz tiene unos 13° de ancho. ¿Qué ocurre con su ancho al girarlo a 45°?
scene-f11cad = Disminuye
scene-7bea86 = No cambia
scene-7a79a1 = Aumenta
scene-76ebc3 = ¿Qué longitud aparenta la fila vista desde allí?
scene-5447c1 = Desde 45° la fila parece más corta en un factor sen 45°, así que el haz es unas √2 veces más ancho.
scene-ce954f = El haz vuelve a apuntar justo hacia arriba, y hay el doble de elementos. Predice su ancho a media potencia.
scene-18de37 = Ocho elementos daban 12,8°.
scene-0ec805 = El ancho varía como la longitud de onda dividida por la longitud de la fila: unos 51° · λ / (N d).

scene-0a7b80 = 5. Lóbulos secundarios
scene-c331cf = Doce fuentes forman un haz. La ponderación alimenta menos las de los extremos que las del centro.
scene-fd0ec2 = Lóbulos secundarios admitidos
scene-bf7f69 = Todas las corrientes son iguales. Predice el nivel del lóbulo secundario más alto, en dB respecto al haz.
scene-a5a5a7 = El diagrama se parece a (sen x / x)², cuyo primer lóbulo secundario está cerca de x = 3π/2. La respuesta es negativa.
scene-ccbdcb = Una apertura con iluminación uniforme tiene los lóbulos secundarios unos 13 dB por debajo, sea cual sea su longitud.
scene-f5122e = Baja los lóbulos secundarios a { $level } dB o menos.
scene-385a53 = Los lóbulos secundarios se deben a los extremos abruptos de la fila.
scene-5083b0 = Unos extremos más suaves radian menos hacia los lados. Es el mismo compromiso que el de una ventana en una transformada de Fourier, y el haz se ha ensanchado.
scene-19172b = Mantén tu ponderación y recupera el haz estrecho: que mida como máximo 9° de ancho.
scene-ec727b = Solo una fila más larga da un haz más estrecho.
scene-ca30fc = Los lóbulos secundarios bajos cuestan apertura: el mismo haz requiere ahora más elementos.

scene-2e2b7c = 6. Lóbulos de difracción
scene-93b024 = Seis fuentes delante de una pared tienen las fases ajustadas para un haz a 60°, es decir, a 30° de la vertical. La longitud de onda es de 100 mm.
scene-c8e6e4 = Los elementos están separados una longitud de onda entera. Además del haz a 60°, ¿dónde más se ponen en fase todas las ondas?
scene-72fcc7 = A 90°
scene-4fe9d2 = A 120°
scene-5d50e6 = A 150°
scene-63edc0 = También se suman donde los caminos vecinos difieren en una longitud de onda menos: cos(ángulo) = cos 60° − λ / d.
scene-605273 = cos(ángulo) = 0,5 − 1 da 120°. Este lóbulo de difracción es tan intenso como el haz, y un radar no podría distinguirlos.
scene-0e836c = Cambia la separación hasta que ningún otro lóbulo quede a menos de 10 dB del haz.
scene-8161bd = La segunda solución debe tener un coseno menor que −1.
scene-1f71eb = Para un haz a 30° del eje, la separación debe ser menor que λ / (1 + sen 30°), dos tercios de la longitud de onda, o algo menos si la fila es corta.

scene-11d767 = 7. Difracción en una rendija
scene-c11b67 = Una onda plana de 100 mm incide sobre una rendija en una pared metálica. Cada punto de la abertura emite una onda secundaria.
scene-5a998e = La rendija tiene { $a } mm de ancho. Predice el ancho a media potencia del haz que sale de ella.
scene-154abe = Para una rendija ancha, el haz mide unos 51° · λ / a.
scene-8b9886 = El diagrama es la transformada de Fourier de la abertura: (sen x / x)², con x = π a sen(ángulo) / λ.
scene-0a25ab = Abre el haz hasta un ancho de 34°.
scene-782681 = ¿Un haz más ancho requiere una rendija más ancha o más estrecha?
scene-e59ecf = Cuanto más estrecha es la rendija, más ancho es el haz. Ninguna lente ni antena escapa a este límite.

scene-a4318d = 8. El corte de una guía de ondas
scene-6939d3 = Un tubo metálico hueco solo propaga un modo por encima de la frecuencia de corte de ese modo.
scene-4a6c64 = Corte deseado
scene-aee90a = El tubo mide { $a } mm de ancho y { $b } mm de alto. Predice su frecuencia de corte más baja.
scene-f14323 = En el lado más ancho debe caber media longitud de onda. La luz recorre 300 mm en un nanosegundo.
scene-b7b028 = El corte del TE10 está en c / 2a, sea cual sea la altura.
scene-7b61c5 = Diseña una guía cuya frecuencia de corte más baja sea { $wanted } GHz.
scene-7a4612 = Despeja a de c / 2a.
scene-e2bfcf = Solo el ancho determina dónde empieza a funcionar la guía.
scene-f95996 = Elige una altura que mantenga alejado el segundo modo durante toda una octava, hasta el doble del primer corte.
scene-023592 = El corte del TE01 está en c / 2b, y el del TE20, en c / a.
scene-8fcc74 = Por debajo de la mitad del ancho, la altura deja de importar, y el segundo modo es el TE20. Por eso las guías estándar son más o menos el doble de anchas que de altas.

scene-463ec6 = 9. Una línea de 50 Ω
scene-615efd = Una tira discurre por una placa de 1 mm de espesor, sobre un plano de tierra. La permitividad de la placa es 4,4.
scene-577d0b = ¿Qué permitividad ve la onda de la tira?
scene-dccad9 = La del aire, 1
scene-438632 = Una entre 1 y 4,4
scene-312705 = La de la placa, 4,4
scene-79fd02 = Más de 4,4
scene-0e1c4d = ¿Por dónde pasa el campo entre la tira y el plano de tierra?
scene-85d229 = La mayor parte del campo está en la placa y otra parte en el aire, así que la permitividad efectiva queda entre ambas, más cerca de la de la placa.
scene-29be6c = Consigue que la línea tenga una impedancia de 50 Ω.
scene-c3d45e = Una tira más ancha tiene más capacitancia y menos inductancia.
scene-94f709 = En esta placa tan común, el ancho de una tira de 50 Ω es casi el doble del espesor de la placa.

scene-3760d6 = 10. Una película antirreflejante
scene-f2ee2c = Una luz verde de 550 nm incide perpendicularmente sobre un vidrio de índice 1,52, con una película delante.
scene-6136d2 = La película tiene el mismo índice que el vidrio, así que es como si no estuviera. Predice la fracción de la potencia que se refleja, como un número de 0 a 1.
scene-a6bbc7 = Fresnel: ((n − 1) / (n + 1))².
scene-2c1e7d = En cada superficie se pierde cerca del 4 %. Un objetivo de diez lentes perdería más de la mitad de la luz.
scene-910fa1 = Ahora la película es de fluoruro de magnesio, de índice 1,38. Busca el espesor que menos refleja.
scene-749536 = El eco de la cara posterior de la película debe llegar con media longitud de onda de retraso. Dentro de la película, la longitud de onda es menor.
scene-99b28f = Un cuarto de onda, 550 nm / (4 · 1,38), pone los dos ecos en contrafase. No son igual de intensos, así que queda un 1,3 %.
scene-0b5ae3 = Elige también el índice y haz que desaparezca la reflexión.
scene-0fcd14 = Las dos caras de la película deben reflejar lo mismo.
scene-9a831b = La película ideal tiene un índice de √1,52 = 1,23. Ningún material duro lo tiene tan bajo, así que los recubrimientos reales llevan varias capas.

scene-170b74 = 11. El ángulo de Brewster
scene-c2bb97 = Una luz de 600 nm incide sobre vidrio. Su campo eléctrico está en el plano de incidencia.
scene-ea8fcb = Índice del vidrio
scene-cf71c0 = El vidrio tiene un índice de { $n }. Busca el ángulo en el que no refleja nada.
scene-25ce40 = El rayo reflejado y el refractado formarían entonces un ángulo recto.
scene-5956d9 = Cuando tan(ángulo) = n, los electrones del vidrio oscilan en la dirección del rayo reflejado, y un dipolo no emite nada a lo largo de su eje.
scene-a411fb = La luz del sol se refleja en un lago con un ángulo parecido a este. ¿Cómo está polarizado el reflejo?
scene-2377ca = Horizontalmente
scene-54a646 = Verticalmente
scene-afc1fa = Circularmente
scene-93a00d = No está polarizado
scene-7dba56 = ¿Qué polarización acabas de eliminar?
scene-b896f5 = Solo se refleja el campo perpendicular al plano de incidencia, que es horizontal. Las gafas de sol polarizadas lo bloquean.

scene-bf221a = 12. Un espejo de capas transparentes
scene-d0df24 = La luz incide desde el aire sobre capas alternas de índices 2,3 y 1,46. El espejo está pensado para 600 nm, y las capas de índice bajo ya tienen un cuarto de onda de espesor.
scene-1d4d8b = Capas de índice alto
scene-4186c6 = Hay tres pares. Elige el espesor de las capas de índice alto para que el espejo refleje todo lo posible.
scene-a53720 = Todos los ecos deben volver en fase, y uno de cada dos se invierte.
scene-d3d916 = Cada capa tiene un cuarto de onda de espesor: 600 nm / (4 · 2,3). El medio periodo del recorrido y el medio periodo de la reflexión suman uno entero.
scene-1bd941 = Añade pares hasta que refleje al menos el 99 %, que es más de lo que refleja la plata.
scene-11811e = Cada par multiplica lo que se transmite por cerca de (1,46 / 2,3)².
scene-8061da = Lo que se transmite decae exponencialmente con el número de pares. Es la banda prohibida de un cristal fotónico unidimensional.

scene-461351 = 13. Un sensor de plasmón de superficie
scene-ed0753 = En un prisma de índice 1,72, una luz roja incide sobre una película de oro con agua detrás, más allá del ángulo de reflexión total.
scene-a8f107 = Índice del líquido
scene-faf953 = Busca el ángulo en el que la luz excita un plasmón de superficie y apenas se refleja.
scene-d36dca = La traza de la luz sobre la película debe ser tan lenta como el plasmón, algo más lenta que la luz en el agua. La reflexión total empieza en 51°.
scene-26079e = Aquí 1,72 · sen(ángulo) es igual al índice efectivo del plasmón. La potencia viaja a lo largo del oro y acaba convertida en calor.
scene-5aed80 = Unas proteínas se adhieren al oro, y el índice detrás de él sube de 1,333 a 1,35. ¿Hacia dónde se desplaza el ángulo oscuro?
scene-c8be50 = Hacia un ángulo menor
scene-667ffe = Se queda donde está
scene-13cd91 = Hacia un ángulo mayor
scene-ab5234 = El campo del plasmón penetra en el líquido. ¿Se vuelve el plasmón más rápido o más lento?
scene-41bf1b = Un líquido más denso frena el plasmón, así que la luz debe incidir con un ángulo mayor para ir a su ritmo. El detector situado en el ángulo anterior se ilumina.
scene-0e7632 = Vuelve a buscar el ángulo oscuro.
scene-ed3890 = Se ha desplazado uno o dos grados.
scene-cb84c7 = Unos 80° por unidad de índice. Un instrumento que resuelva una diezmilésima de grado puede detectar menos de una capa de moléculas.
scene-77b093 = Bandas de un cristal fotónico
scene-f4586b = Unos agujeros en silicio, en una red hexagonal, abren una banda prohibida: un intervalo de frecuencias en el que no se propaga ninguna onda con E en el plano. Los modos justo por debajo de ella guardan su energía eléctrica en el silicio, y los de encima penetran más en los agujeros.
scene-84ce24 = Haga clic en las dos primeras bandas en M y compare sus modos. ¿Cómo cambia la banda prohibida al crecer los agujeros?
scene-6e795d = Periodo
scene-84d680 = Radio del agujero sobre el periodo
scene-72bba9 = Ondas largas, según la regla de mezcla de Maxwell Garnett
scene-c84223 = Borde inferior de la banda prohibida, según MPB
scene-8340c4 = Borde superior de la banda prohibida, según MPB

scene-a7ed4d = Conversor de modos, por diseño inverso
scene-08134d = El cuadrado gris entre dos guías de silicio es una región de diseño. Pulsa Optimizar: una simulación directa y una adjunta indican cómo debe cambiar cada uno de sus píxeles, y crece un patrón que convierte el primer modo de la guía en el segundo. Es el caso de referencia de Chen y otros (2024).
scene-82d98c = Detente a medio camino, pinta un agujero en el trayecto de la luz y continúa. ¿La búsqueda lo cierra o lo rodea?
scene-6e8d43 = Diseño inverso
scene-d17e81 = Detalle mínimo

scene-41671e = Separador de longitudes de onda, por diseño inverso
scene-e3ef50 = Una guía trae dos colores, 1300 nm y 1550 nm. Pulsa Optimizar, y el cuadrado gris se convierte en un patrón que envía la onda más corta hacia arriba y la más larga hacia abajo. El objetivo es una suma de dos magnitudes, pero cada iteración sigue siendo una simulación directa y una adjunta.
scene-424125 = Aumenta el detalle mínimo. ¿Cuán grueso puede ser el patrón antes de que los dos colores se mezclen?

scene-dbf607 = Curva cerrada, por diseño inverso
scene-c533d8 = Una guía debe girar en ángulo recto en menos de una longitud de onda. Pulsa Optimizar, y el cuadrado gris se convierte en una curva con un espejo detrás. El objetivo es la amplitud que dobla la esquina, en la peor longitud de onda de la banda.
scene-9531b4 = Reduce el cuadrado. ¿Cuán pequeña puede ser la esquina y aun así dejar pasar el 95 % de la amplitud?
scene-05ff6d = Lado del cuadrado

scene-4e8d7f = Lente plana, por diseño inverso
scene-b48902 = Una lámina de plástico de una longitud de onda de espesor debe enfocar una onda plana en la sonda. Pulsa Optimizar, y se divide en zonas, como una lente de Fresnel. El objetivo es la intensidad en la sonda, donde la onda sola daría 1.
scene-aa1a80 = Acerca el foco. ¿Qué pasa con las zonas exteriores?
scene-fab59b = Distancia focal

scene-dbed4b = Director de una antena, por diseño inverso
scene-130e53 = Una fuente lineal radia por igual en todas direcciones. Pulsa Optimizar, y el bloque gris que tiene delante se convierte en un director dieléctrico. El objetivo es la directividad hacia delante, obtenida con el arreglo equivalente de elementos de Huygens, en la peor frecuencia de la banda.
scene-484a74 = Alarga el bloque. ¿Crece la directividad en proporción, como la de un arreglo de radiación longitudinal?
scene-7f82af = Longitud del bloque
