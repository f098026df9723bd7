-- The chat commands that mods add. There is no chat, so a script runs one by calling `RunTextUserCommand`.
local commands = {}

local usercommands = {}

---@param command table With its `params`, and a `serverfn` or a `localfn` that takes them and the caller.
function AddUserCommand(name, command)
    command.name, commands[name:lower()] = name, command
    for _, alias in ipairs(command.aliases or {}) do
        commands[alias:lower()] = command
    end
end

function AddModUserCommand(_, name, command)
    AddUserCommand(name, command)
end

---@return table? command
function usercommands.GetCommandFromName(name)
    return commands[name:lower()]
end

---@param params table<string, string>
---@param caller EntityScript
function usercommands.RunUserCommand(name, params, caller)
    local command = usercommands.GetCommandFromName(name) or {}
    for _, side in ipairs({ "serverfn", "localfn" }) do
        if command[side] then
            command[side](params, caller)
        end
    end
end

---@param line string What follows the slash. Words beyond the command's parameters are given as `rest`.
---@param caller EntityScript
function usercommands.RunTextUserCommand(line, caller)
    local words = line:split(" ")
    local command = words[1] and usercommands.GetCommandFromName(table.remove(words, 1))
    if command then
        local params = {}
        for _, param in ipairs(command.params or {}) do
            params[param] = table.remove(words, 1)
        end
        params.rest = words[1] and table.concat(words, " ")
        usercommands.RunUserCommand(command.name, params, caller)
    end
end

return usercommands
