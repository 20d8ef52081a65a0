# Korean.
headings:
  time: 시간 시각 일시 날짜 일자
  hour: 시
  tag: 태그 태그명
  value: 값 측정값
  quality: 품질 상태
  unit: 단위
  other: 비고
time_parts:
  year: 년
  month: 월
  day: 일
  hour: 시
  minute: 분
  second: 초
key_headings:
  place: 지점 위치 채취지점
  substance: 성분
patterns:
  good: 정상 양호
  bad: 불량 오류
  weak_quality_heading: 상태
  summary: 합계 평균
  none_found: 불검출 미검출
  standard: '.*(바탕시료|표준가스|표준시료).*'
  row_label: 종류
  note: 비고
