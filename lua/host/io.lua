-- Lua 5.1's `io`, over the sandboxed functions of bindings/stdlib/file-access.ts.

-- Scripts may replace any global.
local error, getmetatable, newproxy, rawget, select, tonumber, tostring, type, unpack =
    error, debug.getmetatable, newproxy, rawget, select, tonumber, tostring, type, unpack
local find, format, match, sub = string.find, string.format, string.match, string.sub
local floor, tmpname = math.floor, os.tmpname

---@class HostFiles
---@field open fun(name: string, mode: string): string?, string?, integer?
---@field read fun(path: string, text_mode: boolean): string
---@field write fun(path: string, data: string, offset: integer?): integer
---@field print fun(text: string)
local host

---@class FileState
---@field path string? absent for the standard streams
---@field readable boolean
---@field writable boolean
---@field appending boolean?
---@field text_mode boolean?
---@field closed boolean?
---@field offset integer counted from 0
---@field contents string? a copy of the file as of `revision`
---@field revision integer?

local io, methods = {}, {}
local STATE = {} -- the key under which a file's metatable holds its FileState
local revisions = {} -- how often each path has been written to
local defaults = {} -- the current input and output
local opened = 0

local function state_of(value)
    local metatable = type(value) == "userdata" and getmetatable(value)
    return type(metatable) == "table" and rawget(metatable, STATE) or nil
end

local function new_file(state)
    local file = newproxy(true)
    local metatable = getmetatable(file)
    opened = opened + 1
    local label = format("file (0x%08x)", opened)
    state.offset = 0
    metatable[STATE] = state
    metatable.__index = methods
    metatable.__metatable = methods -- scripts know a file by its having the metatable of `io.stdout`
    metatable.__tostring = function()
        return state.closed and "file (closed)" or label
    end
    return file
end

-- The checks blame whoever called the library function that uses them.
local function bad_argument(position, name, problem)
    return format("bad argument #%d to '%s' (%s)", position, name, problem)
end

local function check_string(value, position, name)
    if type(value) ~= "string" and type(value) ~= "number" then
        error(bad_argument(position, name, "string expected, got " .. type(value)), 3)
    end
    return tostring(value)
end

local function check_open(file, name)
    local state = state_of(file)
    if not state then
        error(bad_argument(1, name, "FILE* expected, got " .. type(file)), 3)
    elseif state.closed then
        error("attempt to use a closed file", 3)
    end
    return state
end

local function touch(path)
    revisions[path] = (revisions[path] or 0) + 1
end

local function contents_of(state)
    if not state.path then
        return ""
    elseif not state.contents or state.revision ~= revisions[state.path] then
        state.contents, state.revision = host.read(state.path, state.text_mode), revisions[state.path]
    end
    return state.contents
end

-- Each reader gives a value, or nil, and the offset after it.
local READERS = {}

function READERS.a(contents, offset)
    return sub(contents, offset + 1), offset > #contents and offset or #contents
end

function READERS.l(contents, offset)
    if offset >= #contents then
        return nil, offset
    end
    local line_feed = find(contents, "\n", offset + 1, true)
    return sub(contents, offset + 1, (line_feed or 0) - 1), line_feed or #contents
end

function READERS.n(contents, offset)
    local _, blank = find(contents, "^%s*", offset + 1)
    local numeral = match(contents, "^[+-]?0[xX]%x+", blank + 1)
        or match(contents, "^[+-]?%d*%.?%d*[eE][+-]?%d+", blank + 1)
        or match(contents, "^[+-]?%d*%.?%d*", blank + 1)
    return tonumber(numeral), blank + #numeral
end

local function read_bytes(contents, offset, count)
    if offset >= #contents then
        return nil, offset
    end
    local last = (count < 0 or offset + count > #contents) and #contents or offset + floor(count)
    return sub(contents, offset + 1, last), last
end

local function read(state, ...)
    if not state.readable then
        return nil, "Bad file descriptor", 9
    end
    local formats = select("#", ...) == 0 and { "*l" } or { ... }
    local values, count = {}, 0
    repeat
        count = count + 1
        local wanted = formats[count]
        local reader = type(wanted) == "number" and read_bytes
            or type(wanted) == "string" and READERS[match(wanted, "^%*(.)")]
        if not reader then
            error(bad_argument(count, "read", "invalid format"), 3)
        end
        values[count], state.offset = reader(contents_of(state), state.offset, wanted)
    until values[count] == nil or count >= select("#", ...)
    return unpack(values, 1, count)
end

local function write(state, ...)
    if not state.writable then
        return nil, "Bad file descriptor", 9
    end
    local pieces = { ... }
    for position = 1, select("#", ...) do
        local piece = pieces[position]
        if type(piece) ~= "string" and type(piece) ~= "number" then
            error(bad_argument(position, "write", "string expected, got " .. type(piece)), 3)
        elseif state.path then
            state.offset = host.write(state.path, piece, not state.appending and state.offset or nil)
            touch(state.path)
        else
            host.print(piece)
        end
    end
    return true
end

local function lines(state, close_at_end)
    return function()
        if state.closed then
            error("file is already closed", 2)
        end
        local line, problem = read(state)
        if problem then
            error(problem, 2)
        end
        state.closed = close_at_end and line == nil
        return line
    end
end

-- Keeps the caller's frame on the stack, which a tail call would drop.
local function pass(...)
    return ...
end

function methods:read(...)
    return pass(read(check_open(self, "read"), ...))
end

function methods:write(...)
    return pass(write(check_open(self, "write"), ...))
end

function methods:lines()
    return lines(check_open(self, "lines"), false)
end

function methods:seek(whence, distance)
    local state = check_open(self, "seek")
    whence = whence or "cur"
    local origin = whence == "set" and 0 or whence == "cur" and state.offset or whence == "end" and #contents_of(state)
    if not origin then
        error(bad_argument(1, "seek", format("invalid option '%s'", tostring(whence))), 2)
    elseif not tonumber(distance or 0) then
        error(bad_argument(2, "seek", "number expected, got " .. type(distance)), 2)
    elseif not state.path then
        return nil, "Illegal seek", 29
    end
    local offset = origin + floor(distance or 0)
    if offset < 0 then
        return nil, "Invalid argument", 22
    end
    state.offset = offset
    return offset
end

function methods:close()
    local state = check_open(self, "close")
    if not state.path then
        return nil, "cannot close standard file"
    end
    state.closed, state.contents = true, nil
    return true
end

-- Writes are never buffered, so these two have only their file to check.
function methods:flush()
    return check_open(self, "flush") and true
end

function methods:setvbuf()
    return check_open(self, "setvbuf") and true
end

local function open(name, mode)
    local path, problem, code = host.open(name, mode)
    if not path then
        return nil, problem, code
    end
    local kind, both = sub(mode, 1, 1), find(mode, "+", 1, true) ~= nil
    if kind == "w" then
        touch(path)
    end
    return new_file({
        path = path,
        readable = kind == "r" or both,
        writable = kind ~= "r" or both,
        appending = kind == "a",
        text_mode = not both and not find(mode, "b", 1, true),
    })
end

local function default_file_accessor(role, mode)
    return function(file)
        if type(file) == "string" or type(file) == "number" then
            local named, problem = open(file, mode)
            defaults[role] = named or error(bad_argument(1, role, problem), 2)
        elseif file ~= nil then
            check_open(file, role)
            defaults[role] = file
        end
        return defaults[role]
    end
end

function io.open(name, mode)
    return open(check_string(name, 1, "open"), check_string(mode or "r", 2, "open"))
end

function io.lines(name)
    if name == nil then
        return lines(check_open(defaults.input, "lines"), false)
    end
    local file, problem = open(check_string(name, 1, "lines"), "r")
    return lines(state_of(file) or error(bad_argument(1, "lines", problem), 2), true)
end

function io.read(...)
    return pass(read(check_open(defaults.input, "read"), ...))
end

function io.write(...)
    return pass(write(check_open(defaults.output, "write"), ...))
end

function io.close(file)
    return methods.close(file or defaults.output)
end

function io.flush()
    return methods.flush(defaults.output)
end

function io.tmpfile()
    return open(tmpname(), "w+")
end

function io.type(value)
    local state = state_of(value)
    return state and (state.closed and "closed file" or "file")
end

io.input = default_file_accessor("input", "r")
io.output = default_file_accessor("output", "w")

---@param files HostFiles
local function install(files)
    host = files
    io.stdin = new_file({ readable = true, writable = false })
    io.stdout = new_file({ readable = false, writable = true })
    io.stderr = new_file({ readable = false, writable = true })
    defaults.input, defaults.output = io.stdin, io.stdout
    _G.io, package.loaded.io, package.loaded.os = io, io, os
end

return { install = install }
