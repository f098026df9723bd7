-- JSON. As in the game, an empty table is written as an array, and null is read as nil.
local ESCAPES = { ['"'] = '"', ["\\"] = "\\", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t" }
local ESCAPE_OF = table.invert(ESCAPES)
local LITERALS = { ["true"] = true, ["false"] = false }

json = {}

---Stands for null where nil cannot be stored.
function json.null()
    return json.null
end

local function quote(text)
    return '"'
        .. text:gsub('[%c"\\]', function(char)
            return "\\" .. (ESCAPE_OF[char] or ("u%04x"):format(char:byte()))
        end)
        .. '"'
end

local function array_length(data)
    local length = 0
    for key in pairs(data) do
        if type(key) ~= "number" or key < 1 or key % 1 ~= 0 then
            return nil
        end
        length = math.max(length, key)
    end
    return length
end

local function is_encodable(value)
    local kind = type(value)
    return kind ~= "function" and kind ~= "userdata" and kind ~= "thread" or value == json.null
end

---@return string
function json.encode(value)
    if not is_encodable(value) then
        error("JSON cannot hold a " .. type(value), 2)
    elseif value == nil or value == json.null then
        return "null"
    elseif type(value) ~= "table" then
        return type(value) == "string" and quote(value) or tostring(value)
    end
    local parts, length = {}, array_length(value)
    for place = 1, length or 0 do
        parts[place] = json.encode(value[place])
    end
    for key, field in orderedPairs(length and {} or value) do
        parts[#parts + 1] = is_encodable(field) and quote(tostring(key)) .. ":" .. json.encode(field) or nil
    end
    return (length and "[%s]" or "{%s}"):format(table.concat(parts, ","))
end

json.encode_compliant = json.encode

local function fail(at)
    error(("invalid JSON at byte %d"):format(at), 0)
end

local function utf8_of(code)
    if code < 0x80 then
        return string.char(code)
    end
    local last, middle = 0x80 + code % 64, math.floor(code / 64)
    return code < 0x800 and string.char(0xC0 + middle, last)
        or string.char(0xE0 + math.floor(middle / 64), 0x80 + middle % 64, last)
end

local function read_string(text, at)
    local parts = {}
    while true do
        local plain, mark, after = text:match('^([^"\\]*)(["\\])()', at)
        parts[#parts + 1] = plain or fail(at)
        if mark == '"' then
            return table.concat(parts), after
        end
        local hex, char = text:match("^u(%x%x%x%x)", after), text:sub(after, after)
        parts[#parts + 1] = hex and utf8_of(tonumber(hex, 16)) or ESCAPES[char] or char
        at = after + (hex and 5 or 1)
    end
end

local read

local function read_members(text, at, closer)
    local members, count = {}, 0
    local mark, after = text:match("^%s*(.?)()", at)
    while mark ~= closer do
        count = count + 1
        local key = count
        if closer == "}" then
            key, at = read(text, at)
            at = key ~= nil and text:match("^%s*:()", at) or fail(at)
        end
        members[key], at = read(text, at)
        mark, after = text:match("^%s*(.?)()", at)
        at = (mark == "," or mark == closer) and after or fail(at)
    end
    return members, after
end

function read(text, at)
    local mark, after = text:match("^%s*(.?)()", at)
    if mark == '"' then
        return read_string(text, after)
    elseif mark == "[" or mark == "{" then
        return read_members(text, after, mark == "[" and "]" or "}")
    end
    local word, rest = text:match("^%s*([%w.+-]*)()", at)
    if word == "null" or LITERALS[word] ~= nil then
        return LITERALS[word], rest
    end
    return tonumber(word) or fail(at), rest
end

---@param text string
---@return any value
---@return integer next The place just past it.
function json.decode(text, start)
    return read(text, start or 1)
end

return json
