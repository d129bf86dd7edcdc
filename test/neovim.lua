-- Edits README.md as an author would, and writes what it saw to the file that REPORT names.
local seen = {}
local function until_(condition) assert(vim.wait(20000, condition, 20), 'Timed out') end
local function line() return vim.api.nvim_get_current_line() end

local ok, failure = pcall(function()
  vim.cmd.edit('README.md')
  until_(function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { '😀 Мы помним D24 и [это](KNOWLEGDE.md).' })
  until_(function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.underlined = line():sub(found.col + 1, found.end_col)

  vim.fn.search('KNOWLEGDE')
  vim.lsp.buf.code_action({ apply = true })
  until_(function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = line()

  vim.fn.search('D24')
  vim.lsp.buf.hover()
  until_(function() return #vim.api.nvim_list_wins() == 2 end)
  local float = vim.api.nvim_list_wins()[2]
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, false), ' ')
  vim.api.nvim_win_close(float, true)

  vim.lsp.buf.definition()
  until_(function() return vim.fn.expand('%:t') == 'KNOWLEDGE.md' end)
  seen.definition = line()

  until_(function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
  vim.fn.search('D24')
  vim.lsp.buf.rename('D30')
  until_(function() return line():find('D30') ~= nil end)
  vim.cmd.wall()
end)
seen.failure = not ok and failure or nil
vim.fn.writefile({ vim.json.encode(seen) }, vim.env.REPORT)
vim.cmd('qall!')
