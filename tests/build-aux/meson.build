test('includes', find_program('test-includes'), suite: 'build-aux', protocol: 'tap')
test('totals', find_program('test-totals'), suite: 'build-aux', protocol: 'tap', timeout: 300)
