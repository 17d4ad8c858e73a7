schema: 1
name: Dogs
version: "1"
description:
  en: A test pack of drive dogs. Its figures are invented and round, so that every result can be worked in the head.
  zh: 测试用拨爪规则包，数据为虚构，不可用于设计。
