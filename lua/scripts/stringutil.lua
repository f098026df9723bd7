-- String helpers, and looking up what a character says.

---Splits at any of the separator's characters, dropping empty pieces.
---@param separator? string A colon by default.
---@return string[]
function string.split(text, separator)
    local pieces = {}
    for piece in text:gmatch("[^" .. (separator or ":") .. "]+") do
        pieces[#pieces + 1] = piece
    end
    return pieces
end

---@return string
function FirstToUpper(text)
    return text:sub(1, 1):upper() .. text:sub(2)
end

---@return string
function TrimString(text)
    return text:match("^%s*(.-)%s*$")
end

---Replaces each `{name}` by the value of that name.
---@return string
function subfmt(template, values)
    return (template:gsub("{(.-)}", values))
end

---Narrows a branch of speech by a modifier or a list of them, then settles on one line.
local function choose_line(branch, modifier)
    for _, key in ipairs(type(modifier) == "table" and modifier or { modifier }) do
        if type(branch) == "table" then
            branch = branch[type(key) == "string" and key:upper() or key] or branch
        end
    end
    if type(branch) == "table" then
        return branch.GENERIC or #branch > 0 and branch[math.random(#branch)] or nil
    end
    return branch
end

---Asks the speaker's own speech, then the speech that all characters share.
local function speak(speaker, find)
    local name = type(speaker) == "table" and speaker.prefab or speaker
    local own = type(name) == "string" and STRINGS.CHARACTERS[name:upper()]
    return own and find(own) or find(STRINGS.CHARACTERS.GENERIC)
end

---@param speaker EntityScript|string
---@param topic string Such as "ANNOUNCE_EAT".
---@param modifier? string|string[]
---@param nil_missing? boolean Returns nil instead of a placeholder when there is no such line.
---@return string?
function GetString(speaker, topic, modifier, nil_missing)
    local line = speak(speaker, function(speech)
        return choose_line(speech[topic:upper()], modifier)
    end)
    return line or not nil_missing and "UNKNOWN STRING: " .. topic:upper() or nil
end

---@param speaker EntityScript|string
---@param item EntityScript
---@param modifier? string|string[]
---@return string
function GetDescription(speaker, item, modifier)
    local inspectable = item.components.inspectable
    local name = item.nameoverride or inspectable and inspectable.nameoverride or item.prefab or ""
    return speak(speaker, function(speech)
        return speech.DESCRIBE and choose_line(speech.DESCRIBE[name:upper()], modifier)
    end) or GetString(speaker, "DESCRIBE_GENERIC")
end

---@param action string An action's id.
---@param reason? string
---@return string
function GetActionFailString(speaker, action, reason)
    return speak(speaker, function(speech)
        return speech.ACTIONFAIL and choose_line(speech.ACTIONFAIL[action], reason)
    end) or GetString(speaker, "ACTIONFAIL_GENERIC")
end

---@param action string An action's id.
---@param modifier? string
---@return string
function GetActionString(action, modifier)
    return choose_line(STRINGS.ACTIONS[action], modifier) or "ACTION"
end
