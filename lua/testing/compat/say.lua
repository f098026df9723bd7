-- The `say` module: messages by key and language, which custom assertions name.

local messages = { en = {} }
local language, fallback = "en", "en"

local say = {}

function say.set_namespace(_, name)
    language, messages[name] = name, messages[name] or {}
end

function say.set_fallback(_, name)
    fallback, messages[name] = name, messages[name] or {}
end

function say.set(_, key, text)
    messages[language][key] = text
end

return setmetatable(say, {
    __call = function(_, key, values)
        local text = messages[language][key] or messages[fallback][key]
        if text == nil then
            return nil
        end
        local shown = {}
        for index = 1, values and (values.n or #values) or 0 do
            shown[index] = tostring(values[index])
        end
        -- A message may name more values than the assertion was given.
        for index = #shown + 1, select(2, string.gsub(text, "%%s", "")) do
            shown[index] = "nil"
        end
        return string.format(text, unpack(shown))
    end,
    __index = function(_, name)
        return messages[name]
    end,
})
