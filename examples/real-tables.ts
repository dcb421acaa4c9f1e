// Real tables. The names and numbers come from Discord's API, POSIX's <sys/stat.h> and Node's list of statuses.
import { defineEnum, defineFlags, defineLayout, sequence } from "enumetic";

// prettier-ignore
export const Permission = defineFlags([
  "CreateInstantInvite", "KickMembers", "BanMembers", "Administrator", "ManageChannels", "ManageGuild", "AddReactions",
  "ViewAuditLog", "PrioritySpeaker", "Stream", "ViewChannel", "SendMessages", "SendTTSMessages", "ManageMessages",
  "EmbedLinks", "AttachFiles", "ReadMessageHistory", "MentionEveryone", "UseExternalEmojis", "ViewGuildInsights",
  "Connect", "Speak", "MuteMembers", "DeafenMembers", "MoveMembers", "UseVAD", "ChangeNickname", "ManageNicknames",
  "ManageRoles", "ManageWebhooks", "ManageGuildExpressions", "ManageEmojisAndStickers = ManageGuildExpressions",
  "UseApplicationCommands", "RequestToSpeak", "ManageEvents", "ManageThreads", "CreatePublicThreads",
  "CreatePrivateThreads", "UseExternalStickers", "SendMessagesInThreads", "UseEmbeddedActivities", "ModerateMembers",
  "ViewCreatorMonetizationAnalytics", "UseSoundboard", "CreateGuildExpressions", "CreateEvents", "UseExternalSounds",
  "SendVoiceMessages", "_", "SetVoiceChannelStatus", "SendPolls", "UseExternalApps", "PinMessages", "BypassSlowmode",
], { bigint: true });

export const FileType = defineEnum({ IFIFO: 1, IFCHR: 2, IFDIR: 4, IFBLK: 6, IFREG: 8, IFLNK: 10, IFSOCK: 12 });

const Access = defineFlags(["Execute", "Write", "Read"]);

export const FileMode = defineLayout(
  [
    { type: { width: 4, enum: FileType } },
    { special: { width: 3, flags: defineFlags(["Sticky", "SetGroupId", "SetUserId"]) } },
    { owner: { width: 3, flags: Access } },
    { group: { width: 3, flags: Access } },
    { other: { width: 3, flags: Access } },
  ],
  { order: "high-first", width: 16 },
);

// prettier-ignore
export const Status = defineEnum([
  "Continue = 100", "Switching Protocols", "Processing", "Early Hints",
  "OK = 200", "Created", "Accepted", "Non-Authoritative Information", "No Content", "Reset Content", "Partial Content",
  "Multi-Status", "Already Reported", "IM Used = 226",
  "Multiple Choices = 300", "Moved Permanently", "Found", "See Other", "Not Modified", "Use Proxy", "_",
  "Temporary Redirect", "Permanent Redirect",
  "Bad Request = 400", "Unauthorized", "Payment Required", "Forbidden", "Not Found", "Method Not Allowed",
  "Not Acceptable", "Proxy Authentication Required", "Request Timeout", "Conflict", "Gone", "Length Required",
  "Precondition Failed", "Payload Too Large", "URI Too Long", "Unsupported Media Type", "Range Not Satisfiable",
  "Expectation Failed", "I'm a Teapot", "Misdirected Request = 421", "Unprocessable Entity", "Locked",
  "Failed Dependency", "Too Early", "Upgrade Required", "_", "Precondition Required", "Too Many Requests", "_",
  "Request Header Fields Too Large", "Unavailable For Legal Reasons = 451",
  "Internal Server Error = 500", "Not Implemented", "Bad Gateway", "Service Unavailable", "Gateway Timeout",
  "HTTP Version Not Supported", "Variant Also Negotiates", "Insufficient Storage", "Loop Detected",
  "Bandwidth Limit Exceeded", "Not Extended", "Network Authentication Required",
]);

// CRC-32, for the 16 values of half a byte. The checker and the runtime each compute this table.
const crc = "(c, n) => n == 0 ? c : crc(c & 1 ? c >> 1 ^ 0xEDB88320 : c >> 1, n - 1)";
export const CrcTable = sequence(16, "crc(i, 4)", { scope: { crc } });
