# German, French, Spanish, and the months of other European languages.
headings:
  time: zeit datum uhrzeit zeitstempel datumuhrzeit fecha hora fechahora heure horodatage
  hour: stunde
  value: wert valor valeur
  quality: qualität güte
  unit: einheit
time_parts:
  year: jahr año année ano
  month: monat mes mois
  day: jour día dia
  hour: stunde heure hora
  minute: minuto
  second: sekunde
  zone: zeitzone
quality_headings:
  flag: gültig valide válido
  doubt: ungültig
key_headings:
  place: messstelle messpunkt probenahmestelle ort punto
answers:
  "yes": wahr
  "no": falsch
months:
  1: januar janvier enero ene gennaio janeiro januari stycznia ocak
  2: februar février fév févr febrero febbraio fevereiro februari lutego şubat
  3: märz mär mrz mars marzo março maart mrt marca
  4: avril avr abril abr aprile kwietnia nisan
  5: mai mayo maggio maio mei maja mayıs
  6: juni juin junio giugno junho czerwca haziran
  7: juli juillet juil julio luglio julho lipca temmuz
  8: août aoû agosto ago augustus sierpnia ağustos
  9: septembre septiembre settembre setembro września eylül
  10: oktober okt octobre octubre ottobre outubro października ekim
  11: novembre noviembre novembro listopada kasım
  12: dezember dez décembre déc diciembre dic dicembre dezembro grudnia aralık
patterns:
  good: gut
  bad: schlecht
  shift: schicht
  period: schicht
  none_found: 'nn nichtnach(?:weisbar|gewiesen) nodetectado nondétecté'
  below: unter
  above: über
  standard: '(blindwert|blindprobe|prüfgas|nullgas|étalon|patrón|blanco).*'
