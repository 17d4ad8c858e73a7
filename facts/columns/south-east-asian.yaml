# Vietnamese and Indonesian: the commonest headings only.
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
quantities:
  other: [số lượng, năm, hãng, xuất xứ, khối lượng, tình trạng, jumlah, tahun, merek, berat, harga, kondisi]
  nameplate: [điện áp, dòng điện, tegangan, arus]
  ratio: [tỷ số truyền, tỉ số truyền, rasio]
  application_factor: [hệ số làm việc, hệ số tải, faktor layanan]
  temperature: [nhiệt độ, suhu]
  torque: [mô men, momen, torsi]
  speed: [tốc độ, số vòng quay, vòng quay, putaran, kecepatan]
  power: [công suất, daya]
  position: [vị trí, vị trí lắp, posisi, lokasi]
  shaft: [trục, đường kính trục, poros]
  diameter: [đường kính]
  remark: [ghi chú, keterangan, catatan]
  tag: [mã, ký hiệu, kode]
  model: [loại, kiểu, tipe, ukuran]
  name: [tên, nama]
  number: [STT]
owners:
  ambient: [môi trường, lingkungan]
  motor: [động cơ]
  reducer: [hộp giảm tốc, hộp số, giảm tốc]
  driven: [bơm, quạt, tang, kipas]
  equipment: [thiết bị, peralatan, mesin]
roles:
  output: [trục ra, đầu ra, keluaran]
  input: [trục vào, đầu vào, masukan]
components:
  coupling: [khớp nối, kopling]
  brake: [phanh]
cells:
  nothing: [không, tidak ada]
  ditto: [nt, như trên, sda]
  total: [tổng, tổng cộng]
